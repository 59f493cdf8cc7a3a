package org.overhear.testbeds.formats;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.overhear.testbeds.formats.Table.Row;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Quantity;

/** An edge on each line: two names and perhaps a cost, between blanks, commas or semicolons. */
final class EdgeList {
  private static final int SAMPLE_LINES = 100;
  private static final int SAMPLE_COSTS = 10_000;
  private static final String TITLES = "lines taken for a title or header";
  private static final Pattern SOURCE =
      Pattern.compile("(source|src|from)([-_ .]?node)?([-_ .]?(id|name))?");
  private static final Pattern TARGET =
      Pattern.compile("(target|dst|dest|destination|to)([-_ .]?node)?([-_ .]?(id|name))?");

  /** Headings that are as likely to be the names of nodes. */
  private static final Pattern ONE_END = Pattern.compile("u|(node|vertex|router|id|v).?[1a]");

  private static final Pattern OTHER_END = Pattern.compile("v|(node|vertex|router|id|v).?[2b]");

  private static final Pattern TRAILING_COMMENT = Pattern.compile("(?m)\\h#\\h.*+");

  /** NetworkX writes an edge's attributes as a Python dictionary. */
  private static final Pattern ATTRIBUTES = Pattern.compile("(?m)\\{[^{\\n]*\\}\\h*+$");

  /** It names the nodes of a grid by tuples, which hold both commas and spaces. */
  private static final Pattern TUPLES =
      Pattern.compile("(?m)^(\\([^()\\n]++\\)) (\\([^()\\n]++\\)) ?");

  /** The value may be quoted, or wrapped as in {@code np.float64(2.5)}. */
  private static final Pattern WEIGHT =
      Pattern.compile(
          "(?i)['\"](?:weight|cost|metric)['\"]: *+(?:[\\w.]++\\()?['\"]?([^,})'\"]*+)");

  /**
   * Spaces part these cells: the commas are decimal, or within both names as Rocketfuel has them.
   */
  private static final Pattern INNER_COMMAS =
      Pattern.compile("([^,\\s]++ ++){2}\\d++,\\d++|([^,\\s]++,[^,\\s]++ ++){2}[\\d.]++");

  /** A line that shows tabs and spaces to be mixed. */
  private static final Pattern SPACED = Pattern.compile("[-+.\\w]++ ++[-+.\\w]++(\\t[-+.\\d]++)?");

  private final String text;
  private final char delimiter;
  private final GraphBuilder graph;
  private @Nullable DecimalMark mark;
  private int sourceColumn;
  private int targetColumn = 1;
  private int costColumn = 2;
  private int columns = 3;
  private boolean costUnheaded;
  private boolean started;
  private boolean numerals = true;

  /** Held back until it is known whether it is an edge or a heading. */
  private @Nullable Row doubtful;

  private EdgeList(String text, GraphBuilder graph) {
    this.text = text;
    this.delimiter = delimiter(text);
    this.graph = graph;
  }

  static void read(String text, Place file, GraphBuilder graph) {
    Table.checkLimits(text, file);
    String bare = TRAILING_COMMENT.matcher(Table.uncommented(text)).replaceAll("");
    String edges = ATTRIBUTES.matcher(bare).replaceAll(found -> weightIn(found.group()));
    edges = CountedList.edgesOf(TUPLES.matcher(edges).replaceAll("$1\t$2\t"), file, graph);
    EdgeList list = new EdgeList(edges, graph);
    Table.forEachRow(edges, list.delimiter, file, list::row);
    list.finish();
  }

  private static String weightIn(String attributes) {
    Matcher weight = WEIGHT.matcher(attributes);
    return weight.find() ? Matcher.quoteReplacement(weight.group(1)) : "";
  }

  /** The first delimiter that most lines have. */
  private static char delimiter(String text) {
    List<String> lines =
        text.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .limit(SAMPLE_LINES)
            .toList();
    for (char candidate : Table.DELIMITERS.toCharArray()) {
      long having =
          lines.stream()
              .filter(line -> line.indexOf(candidate) >= 0 && !INNER_COMMAS.matcher(line).matches())
              .count();
      if (2 * having > lines.size()) {
        return candidate == '\t' && lines.stream().anyMatch(SPACED.asMatchPredicate())
            ? ' '
            : candidate;
      }
    }
    return ' ';
  }

  private void row(Row row) {
    if (!started && heading(row)) {
      leaveOutDoubtful();
      started = true;
    } else if (!started && doubtful == null && !hasNumerals(row)) {
      doubtful = row;
    } else {
      started = true;
      numerals &= Layout.isNumeral(row.cell(0)) && Layout.isNumeral(row.cell(1));
      if (!numerals) {
        keepDoubtful();
      }
      edge(row);
    }
  }

  private void finish() {
    if (started) {
      leaveOutDoubtful();
    }
    keepDoubtful();
  }

  private void keepDoubtful() {
    if (doubtful != null) {
      edge(doubtful);
      doubtful = null;
    }
  }

  private void leaveOutDoubtful() {
    if (doubtful != null) {
      graph.omissions().add(TITLES, doubtful.place());
      doubtful = null;
    }
  }

  private static boolean hasNumerals(Row row) {
    return Layout.isNumeral(row.cell(0)) || Layout.isNumeral(row.cell(1));
  }

  /** Takes the columns from this row, if it names them. */
  private boolean heading(Row row) {
    int source = column(row, SOURCE.asMatchPredicate());
    int target = column(row, TARGET.asMatchPredicate());
    int cost = column(row, name -> GraphBuilder.isCost(name) || name.equals("w"));
    boolean certain = source >= 0 && target >= 0;
    if ((source >= 0) != (target >= 0) && column(row, GraphBuilder::isCost) >= 0) {
      throw row.place()
          .bad("this header names only one end of an edge. Call the two source and target.");
    }
    if (!certain) {
      source = column(row, ONE_END.asMatchPredicate());
      target = column(row, OTHER_END.asMatchPredicate());
    }
    // Nodes may have such names too: "src dst 5" is an edge, as is "u v" if either comes again.
    if (source < 0 || target < 0 || row.cell(2).matches("[-+.,\\d]+")) {
      return false;
    }
    if (!certain && row.cells().size() == 2) {
      if (recurs(row.cell(source)) || recurs(row.cell(target)) || text.strip().indexOf('\n') < 0) {
        return false;
      }
      graph.omissions().add(TITLES, row.place());
    }
    sourceColumn = source;
    targetColumn = target;
    costUnheaded = row.cells().size() == 2;
    costColumn = costUnheaded ? 2 : cost;
    columns = Math.max(columns, row.cells().size());
    List<String> unknown =
        IntStream.range(0, row.cells().size())
            .filter(column -> column != sourceColumn && column != targetColumn && column != cost)
            .mapToObj(row::cell)
            .filter(name -> !name.isEmpty())
            .toList();
    graph.omissions().addColumns(unknown, row.place());
    return true;
  }

  /** The first column with such a name, or -1. */
  private static int column(Row row, Predicate<String> name) {
    return IntStream.range(0, row.cells().size())
        .filter(column -> name.test(row.cell(column).toLowerCase(Locale.ROOT)))
        .findFirst()
        .orElse(-1);
  }

  private boolean recurs(String name) {
    return Pattern.compile("\\b" + Pattern.quote(name) + "\\b")
            .matcher(text)
            .results()
            .limit(2)
            .count()
        == 2;
  }

  private void edge(Row row) {
    if (row.cell(sourceColumn).isEmpty()
        || row.cell(targetColumn).isEmpty()
        || row.cells().size() > columns) {
      throw row.place()
          .bad(
              "expected an edge: two node names and perhaps a cost. Correct the line, or start it with #.");
    }
    if (costUnheaded && !row.cell(costColumn).isEmpty()) {
      graph.omissions().add("third cells taken for costs, though the header has two", row.place());
    }
    graph.edge(row.cell(sourceColumn), row.cell(targetColumn), cost(row), row.place());
  }

  private double cost(Row row) {
    String cell = row.cell(costColumn);
    if (cell.isEmpty()) {
      return GraphBuilder.DEFAULT_COST;
    }
    DecimalMark known = DecimalMark.isNeededFor(cell) ? mark(row.place()) : DecimalMark.UNKNOWN;
    try {
      return Math.min(
          Quantity.NUMBER.parse(known.plain(cell, false)).doubleValue(), Double.MAX_VALUE);
    } catch (BadInput e) {
      throw row.place().bad("cost: " + e.getMessage());
    }
  }

  /** This takes another pass over the file, so it waits until a cost needs it. */
  private DecimalMark mark(Place file) {
    if (mark == null) {
      Set<String> costs = new HashSet<>();
      Table.forEachRow(
          text,
          delimiter,
          file,
          row -> {
            if (costs.size() < SAMPLE_COSTS) {
              costs.add(row.cell(costColumn));
            }
          });
      mark = DecimalMark.of(costs, delimiter);
    }
    return mark;
  }
}
