package org.overhear.testbeds.formats;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

  private static final List<Column> REQUIRED_FIRST =
      List.of(
          Column.SOURCE, Column.DESTINATION, Column.RATE, Column.SIZE, Column.START, Column.STOP);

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

  /** With only the cells of {@link #REQUIRED_FIRST}, in that order. */
  private final List<Row> rows = new ArrayList<>();

  private final Omissions omissions;
  private int width;

  private FlowTable(Omissions omissions) {
    this.omissions = omissions;
  }

  /** A line that could be the header, and how well it fits. */
  private record Header(int line, char delimiter, int fit) {}

  static List<NamedFlow> read(String written, Place file, Omissions omissions) {
    List<String> first = written.lines().limit(LINES_BEFORE_HEADER).toList();
    Header header = findHeader(first, file);
    int end =
        first.stream().limit(header.line() + 1L).mapToInt(line -> line.length() + 1).sum() - 1;
    String text =
        "\n".repeat(header.line())
            + first.get(header.line())
            + Table.uncommented(written.substring(end));
    FlowTable table = new FlowTable(omissions);
    Table.forEachRow(text, header.delimiter(), file, table::row);
    return table.flows(header.delimiter());
  }

  /** The best fit before the flows begin, since a title or a comment may name columns too. */
  private static Header findHeader(List<String> lines, Place file) {
    Header best = new Header(0, ',', 0);
    for (int line = 0; line < lines.size(); line++) {
      String text = lines.get(line);
      if (best.fit() > 0 && text.chars().anyMatch(Character::isDigit)) {
        break;
      }
      for (char delimiter : Table.DELIMITERS.toCharArray()) {
        int fit = fit(text, delimiter);
        best = fit > best.fit() ? new Header(line, delimiter, fit) : best;
      }
    }
    if (best.fit() == 0) {
      throw file.atLine(1).bad("found no header row. Start with: " + String.join(",", titles()));
    }
    return best;
  }

  private static int fit(String line, char delimiter) {
    Set<Column> named = EnumSet.noneOf(Column.class);
    for (String cell : line.split(Pattern.quote(String.valueOf(delimiter)), 1000)) {
      Column.named(cell).ifPresent(named::add);
    }
    // Fewer could be the words of a title.
    if (named.size() < (delimiter == ' ' ? 4 : 3)) {
      return 0;
    }
    return 2 * named.size() - (Table.uncommented(line).isEmpty() ? 1 : 0);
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
      List<String> known =
          REQUIRED_FIRST.stream()
              .map(column -> row.cell(columns.getOrDefault(column, -1)))
              .toList();
      rows.add(new Row(known, row.place()));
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
    for (Column column : REQUIRED_FIRST) {
      boolean optional = column == Column.START || column == Column.STOP;
      // An unknown column may well be the missing one, misspelt or in another unit.
      if (!columns.containsKey(column) && !(optional && unknown.isEmpty())) {
        String others = unknown.isEmpty() ? "" : ", or rename one of: " + Words.list(unknown);
        throw row.place().bad("the column " + column.title + " is missing. Add it" + others + ".");
      }
    }
    omissions.addColumns(unknown, row.place());
  }

  private static String cell(Row row, Column column) {
    return row.cell(REQUIRED_FIRST.indexOf(column));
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
    return Numbers.nanos(nanos.doubleValue() / 1e9, row.place());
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
      String plain = mark.plain(cell, column == Column.SIZE);
      if (!Character.isDigit(cell.charAt(cell.length() - 1)) && !cell.endsWith(".")) {
        return kind.parse(plain);
      }
      BigDecimal bare = Quantity.NUMBER.parse(plain);
      return kind == Quantity.TIME ? bare.movePointRight(9) : bare;
    } catch (BadInput e) {
      throw row.place().bad(column.title + ": " + e.getMessage());
    }
  }
}
