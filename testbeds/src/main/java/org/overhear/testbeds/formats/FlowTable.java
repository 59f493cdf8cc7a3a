package org.overhear.testbeds.formats;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.overhear.testbeds.formats.Table.Row;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Quantity;
import org.overhear.testbeds.input.Words;

/** Flows in CSV. The header row gives the delimiter and the order of the columns. */
final class FlowTable {
  private static final int LINES_BEFORE_HEADER = 50;
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  private enum Column {
    SOURCE("source", "from", "src"),
    DESTINATION("destination", "to", "dst", "dest", "target"),
    START("start_s", "start", "starttime"),
    STOP("stop_s", "stop", "stoptime", "end", "ends"),
    RATE("packets_per_s", "rate", "pps", "ratepps", "packetspersecond", "packetss"),
    SIZE("payload_bytes", "size", "payload", "bytes", "sizebytes", "sizeb");

    final String title;
    private final String spellings;

    Column(String title, String... others) {
      this.title = title;
      this.spellings = " " + title.replace("_", "") + " " + String.join(" ", others) + " ";
    }

    static Optional<Column> named(String cell) {
      String word = " " + PUNCTUATION.matcher(cell.toLowerCase(Locale.ROOT)).replaceAll("") + " ";
      for (Column column : values()) {
        if (column.spellings.contains(word)) {
          return Optional.of(column);
        }
      }
      return Optional.empty();
    }
  }

  private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
  private final List<Row> rows = new ArrayList<>();
  private final Omissions omissions;
  private int width;

  private FlowTable(Omissions omissions) {
    this.omissions = omissions;
  }

  static List<NamedFlow> read(String written, Place file, Omissions omissions) {
    List<String> first = written.lines().limit(LINES_BEFORE_HEADER).toList();
    for (int line = 0; line < first.size(); line++) {
      for (char delimiter : Table.DELIMITERS.toCharArray()) {
        if (isHeader(first.get(line), delimiter)) {
          int start = written.indexOf(first.get(line));
          String header = "\n".repeat(line) + first.get(line);
          String body = Table.uncommented(written.substring(start + first.get(line).length()));
          FlowTable table = new FlowTable(omissions);
          Table.forEachRow(header + body, delimiter, file, table::row);
          return table.flows(delimiter);
        }
      }
    }
    throw file.atLine(1).bad("found no header row. Start with: " + String.join(",", titles()));
  }

  private static boolean isHeader(String line, char delimiter) {
    List<Column> named = new ArrayList<>();
    for (String cell : line.split(Pattern.quote(String.valueOf(delimiter)), 1000)) {
      Column.named(cell).ifPresent(named::add);
    }
    // Fewer could be the words of a title.
    return named.stream().distinct().count() >= (delimiter == ' ' ? 4 : 3);
  }

  private static List<String> titles() {
    return Stream.of(Column.values()).map(column -> column.title).toList();
  }

  private void row(Row row) {
    if (columns.isEmpty()) {
      header(row);
    } else if (row.cells().size() > width) {
      throw row.place()
          .bad(
              "this row has %d cells and the header %d. Quote any cell that holds the delimiter, or use decimal points."
                  .formatted(row.cells().size(), width));
    } else {
      rows.add(row);
      Limits.check(rows.size(), Limits.FLOWS, "flows", row.place());
    }
  }

  private void header(Row row) {
    width = row.cells().size();
    List<String> unknown = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      Optional<Column> column = Column.named(row.cell(i));
      if (column.isPresent() && columns.put(column.get(), i) != null) {
        throw row.place().bad("two columns give " + column.get().title + ". Keep one of them.");
      }
      if (column.isEmpty() && !row.cell(i).isEmpty()) {
        unknown.add(row.cell(i));
      }
    }
    for (Column column : Column.values()) {
      boolean optional = column == Column.START || column == Column.STOP;
      // An unknown column may well be the missing one, misspelt or in another unit.
      if (!columns.containsKey(column) && !(optional && unknown.isEmpty())) {
        String others = unknown.isEmpty() ? "" : ", or rename one of: " + Words.list(unknown);
        throw row.place().bad("the column " + column.title + " is missing. Add it" + others + ".");
      }
    }
    unknown.forEach(
        name ->
            omissions.add("unknown columns left out (" + Words.list(unknown) + ")", row.place()));
  }

  private String cell(Row row, Column column) {
    return row.cell(columns.getOrDefault(column, -1));
  }

  private List<NamedFlow> flows(char delimiter) {
    List<String> numbers =
        rows.stream()
            .flatMap(
                row ->
                    Stream.of(Column.START, Column.STOP, Column.RATE, Column.SIZE)
                        .map(column -> cell(row, column)))
            .toList();
    DecimalMark mark = DecimalMark.of(numbers, delimiter);
    return rows.stream().map(row -> flow(row, mark)).toList();
  }

  private NamedFlow flow(Row row, DecimalMark mark) {
    BigDecimal size = number(row, Column.SIZE, Quantity.SIZE, mark);
    if (size.stripTrailingZeros().scale() > 0) {
      throw row.place()
          .bad(
              Column.SIZE.title
                  + ": "
                  + Words.quote(cell(row, Column.SIZE))
                  + " has a fraction. Use whole bytes, without a thousands mark.");
    }
    return new NamedFlow(
        row.place(),
        required(row, Column.SOURCE),
        required(row, Column.DESTINATION),
        time(row, Column.START, mark, 0),
        time(row, Column.STOP, mark, NamedFlow.NEVER),
        number(row, Column.RATE, Quantity.PACKET_RATE, mark).doubleValue(),
        (int) size.doubleValue());
  }

  private long time(Row row, Column column, DecimalMark mark, long fallback) {
    if (cell(row, column).isEmpty()) {
      return fallback;
    }
    BigDecimal nanos = number(row, column, Quantity.TIME, mark).setScale(0, RoundingMode.HALF_EVEN);
    return Tokens.nanos(nanos.doubleValue() / 1e9, row.place());
  }

  private String required(Row row, Column column) {
    if (cell(row, column).isEmpty()) {
      throw row.place().bad(column.title + " is empty. Fill it in, or start the row with #.");
    }
    return cell(row, column);
  }

  /** A bare number is in its column's unit. */
  private BigDecimal number(Row row, Column column, Quantity kind, DecimalMark mark) {
    String cell = required(row, column);
    try {
      if (!Character.isDigit(cell.charAt(cell.length() - 1)) && !cell.endsWith(".")) {
        return kind.parse(cell);
      }
      BigDecimal bare = Quantity.NUMBER.parse(mark.plain(cell, column == Column.SIZE));
      return kind == Quantity.TIME ? bare.movePointRight(9) : bare;
    } catch (BadInput e) {
      throw row.place().bad(column.title + ": " + e.getMessage());
    }
  }
}
