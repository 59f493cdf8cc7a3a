package org.overhear.testbeds.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.overhear.testbeds.input.Words;

/** A table for the terminal that is also Markdown. */
public final class TextTable {
  /** A longer cell sticks out, so that it does not push every row past the screen's edge. */
  private static final int WIDEST_COLUMN = 72;

  private final List<List<String>> rows = new ArrayList<>();

  public TextTable(List<String> headings) {
    row(headings);
  }

  public void row(List<String> cells) {
    rows.add(cells.stream().map(cell -> Words.printable(cell).replace("|", "\\|")).toList());
  }

  public String text() {
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(
                column ->
                    rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .filter(width -> width <= WIDEST_COLUMN)
                        .max()
                        .orElse(1))
            .map(width -> Math.max(width, 3))
            .toArray();
    List<List<String>> lines = new ArrayList<>(rows);
    lines.add(1, IntStream.of(widths).mapToObj("-"::repeat).toList());
    StringBuilder text = new StringBuilder();
    for (List<String> cells : lines) {
      for (int column = 0; column < widths.length; column++) {
        String cell = cells.get(column);
        text.append("| ")
            .append(cell)
            .append(" ".repeat(1 + Math.max(0, widths[column] - cell.length())));
      }
      text.append("|\n");
    }
    return text.toString();
  }
}
