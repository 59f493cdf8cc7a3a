package org.overhear.testbeds.formats;

import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.overhear.testbeds.input.Place;

/**
 * Edge lists that open with their counts of nodes and edges, and would otherwise gain false edges.
 * The Inet generator follows the counts with a line of {@code id x y} for each node.
 */
final class CountedList {
  private static final Pattern PAIR = Pattern.compile("(\\d{1,9})\\h++(\\d{1,9})(\\h.*+)?");

  private CountedList() {}

  /** Declares any listed nodes, and blanks all but the edges so that lines keep their numbers. */
  static String edgesOf(String text, Place file, GraphBuilder graph) {
    Matcher counts = PAIR.matcher(rows(text).findFirst().orElse(""));
    if (!counts.matches() || counts.group(3) != null) {
      return text;
    }
    int nodes = Integer.parseInt(counts.group(1));
    int edges = Integer.parseInt(counts.group(2));
    long rest = rows(text).count() - 1;
    if (nodes > 2 && rest == (long) nodes + edges && listsNodes(text, nodes)) {
      return without(text, nodes, "lines of counts and positions left out", file, graph);
    }
    // With no more edges than nodes, the counts could as well be an edge.
    if (edges > nodes && rest == edges && staysWithin(text, nodes)) {
      return without(text, 0, "lines taken for the counts of nodes and edges", file, graph);
    }
    return text;
  }

  private static Stream<String> rows(String text) {
    return text.lines().map(String::strip).filter(line -> !line.isEmpty());
  }

  private static boolean listsNodes(String text, int nodes) {
    Iterator<String> rows = rows(text).skip(1).iterator();
    for (int id = 0; id < nodes; id++) {
      Matcher row = PAIR.matcher(rows.next());
      if (!row.matches() || row.group(3) == null || Integer.parseInt(row.group(1)) != id) {
        return false;
      }
    }
    return true;
  }

  private static boolean staysWithin(String text, int nodes) {
    return rows(text)
        .skip(1)
        .map(PAIR::matcher)
        .allMatch(
            row ->
                row.matches()
                    && Integer.parseInt(row.group(1)) <= nodes
                    && Integer.parseInt(row.group(2)) <= nodes);
  }

  private static String without(
      String text, int nodes, String omission, Place file, GraphBuilder graph) {
    int start = 0;
    int line = 0;
    for (int row = 0; row <= nodes; ) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end + 1;
      line++;
      if (!text.substring(start, end).isBlank()) {
        graph.omissions().add(omission, file.atLine(line));
        if (row > 0) {
          graph.node(Integer.toString(row - 1), file.atLine(line));
        }
        row++;
      }
      start = end;
    }
    return "\n".repeat(line) + text.substring(start);
  }
}
