package org.overhear.testbeds.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.LongNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** A table that pandas, R and spreadsheets read alike, and in which text is never a formula. */
public final class Csv {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]|[\t\r]");

  private final StringBuilder text = new StringBuilder();

  public Csv(List<String> header) {
    row(header);
  }

  /** Adds a row of numbers and text. NaN leaves its cell empty. */
  public void row(List<?> cells) {
    try {
      FORMAT.printRecord(text, cells.stream().map(Csv::cell).toArray());
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private static String cell(Object value) {
    String written = value.toString();
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? Json.line(numberNode(number)) : "";
    }
    return FORMULA.matcher(written).lookingAt() ? "'" + written : written;
  }

  private static JsonNode numberNode(Number number) {
    return number instanceof Long whole
        ? LongNode.valueOf(whole)
        : DoubleNode.valueOf(number.doubleValue());
  }

  /** The table, after a byte-order mark if Excel would misread it without one. */
  public String text() {
    return text.chars().allMatch(character -> character < 128) ? text.toString() : "\uFEFF" + text;
  }
}
