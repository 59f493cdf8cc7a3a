package org.overhear.testbeds.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Words;

/** Rows of cells, as spreadsheets and scripts save them. */
final class Table {
  static final String DELIMITERS = "\t;|, ";

  /** A first line by which Excel is told the delimiter. */
  private static final Pattern DELIMITER_HINT = Pattern.compile("(?i)\\A\"?sep=.\"?(?=\\n)");

  private static final Pattern COMMENT = Pattern.compile("(?m)^\\h*+(#|%|//).*+");

  /** Cells without padding, and without the empty ones at the end. */
  record Row(List<String> cells, Place place) {
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }

  private Table() {}

  /** Refuses too many lines, or one too long, before any is split. */
  static void checkLimits(String text, Place file) {
    int line = 1;
    for (int start = 0; start < text.length(); line++) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      Limits.check(end - start, Limits.LINE_CHARACTERS, "characters a line", file.atLine(line));
      Limits.check(line, Limits.ROWS, "lines", file);
      start = end + 1;
    }
  }

  /** The text with its comments blanked, so that lines keep their numbers. */
  static String uncommented(String text) {
    return COMMENT.matcher(DELIMITER_HINT.matcher(text).replaceFirst("")).replaceAll("");
  }

  /** Hands over each row that is not empty. A space as delimiter stands for any run of blanks. */
  static void forEachRow(String text, char delimiter, Place file, Consumer<Row> action) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    int line = 1;
    try (CSVParser parser =
        CSVParser.parse(delimiter == ' ' ? text.replace('\t', ' ') : text, format)) {
      for (CSVRecord record : parser) {
        List<String> cells =
            record.stream()
                .map(Words::tidy)
                .filter(cell -> delimiter != ' ' || !cell.isEmpty())
                .toList();
        int used = cells.size();
        while (used > 0 && cells.get(used - 1).isEmpty()) {
          used--;
        }
        if (used > 0) {
          action.accept(new Row(cells.subList(0, used), file.atLine(line)));
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw file.atLine(line).bad("the quotes in this row do not pair up. Close each quoted cell.");
    }
  }
}
