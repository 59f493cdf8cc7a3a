package org.overhear.testbeds.formats;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.overhear.testbeds.formats.Table.Row;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Quantity;

/** An edge on each line: two names and perhaps a cost, between blanks, commas or semicolons. */
final class EdgeList {
  private static final int SAMPLE_LINES = 100;
  private static final Pattern SOURCE = Pattern.compile("source|src|from|node.?[1a]");
  private static final Pattern TARGET =
      Pattern.compile("target|dst|dest|destination|to|node.?[2b]");
  private static final Pattern TRAILING_COMMENT = Pattern.compile("(?m)\\h#\\h.*+");

  /** NetworkX writes an edge's attributes as a Python dictionary. */
  private static final Pattern ATTRIBUTES = Pattern.compile("(?m)\\{[^{\\n]*\\}\\h*+$");

  private static final Pattern WEIGHT =
      Pattern.compile("['\"](?:weight|cost|metric)['\"]: *([-+.\\deE]+)");

  /**
   * Spaces part these cells: the commas are decimal, or within both names as Rocketfuel has them.
   */
  private static final Pattern INNER_COMMAS =
      Pattern.compile("([^,\\s]++ ++){2}\\d++,\\d++|([^,\\s]++,[^,\\s]++ ++){2}[\\d.]++");

  /** A line that shows tabs and spaces to be mixed. */
  private static final Pattern SPACED = Pattern.compile("[-+.\\w]++ ++[-+.\\w]++(\\t[-+.\\d]++)?");

  private final GraphBuilder graph;
  private int sourceColumn;
  private int targetColumn = 1;
  private int costColumn = 2;
  private int columns = 3;
  private boolean started;
  private boolean numerals = true;

  /** Held back until it is known whether it is an edge or a heading. */
  private @Nullable Row doubtful;

  private EdgeList(GraphBuilder graph) {
    this.graph = graph;
  }

  static void read(String text, Place file, GraphBuilder graph) {
    Table.checkLimits(text, file);
    String bare = TRAILING_COMMENT.matcher(Table.uncommented(text)).replaceAll("");
    String edges = ATTRIBUTES.matcher(bare).replaceAll(found -> weightIn(found.group()));
    EdgeList list = new EdgeList(graph);
    Table.forEachRow(edges, delimiter(edges), file, list::row);
    list.finish();
  }

  private static String weightIn(String attributes) {
    Matcher weight = WEIGHT.matcher(attributes);
    return weight.find() ? weight.group(1) : "";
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
      graph.omissions().add("lines taken for a title or header", doubtful.place());
      doubtful = null;
    }
  }

  private static boolean hasNumerals(Row row) {
    return Layout.isNumeral(row.cell(0)) || Layout.isNumeral(row.cell(1));
  }

  /** Takes the columns from this row, if it names them. */
  private boolean heading(Row row) {
    int source = -1;
    int target = -1;
    int cost = -1;
    for (int column = row.cells().size() - 1; column >= 0; column--) {
      String name = row.cell(column).toLowerCase(Locale.ROOT);
      source = SOURCE.matcher(name).matches() ? column : source;
      target = TARGET.matcher(name).matches() ? column : target;
      cost = GraphBuilder.isCost(name) ? column : cost;
    }
    // Nodes may have such names too: "src dst 5" and a bare "node1 node2" are edges.
    if (source < 0 || target < 0 || row.cell(2).matches("[-+.,\\d]+")) {
      return false;
    }
    if (row.cell(source).toLowerCase(Locale.ROOT).startsWith("node") && cost < 0) {
      return false;
    }
    sourceColumn = source;
    targetColumn = target;
    costColumn = cost < 0 && row.cells().size() == 2 ? 2 : cost;
    columns = Math.max(columns, row.cells().size());
    return true;
  }

  private void edge(Row row) {
    if (row.cell(sourceColumn).isEmpty()
        || row.cell(targetColumn).isEmpty()
        || row.cells().size() > columns) {
      throw row.place()
          .bad(
              "expected an edge: two node names and perhaps a cost. Correct the line, or start it with #.");
    }
    graph.edge(row.cell(sourceColumn), row.cell(targetColumn), cost(row), row.place());
  }

  private double cost(Row row) {
    String cell = row.cell(costColumn);
    try {
      double cost =
          cell.isEmpty() ? GraphBuilder.DEFAULT_COST : Quantity.NUMBER.parse(cell).doubleValue();
      return Math.min(cost, Double.MAX_VALUE);
    } catch (BadInput e) {
      throw row.place().bad("cost: " + e.getMessage());
    }
  }
}
