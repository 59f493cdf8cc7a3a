package org.overhear.testbeds.formats;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Words;

/** How a table writes decimals, which settles whether 1,024 is about one or about a thousand. */
enum DecimalMark {
  POINT,
  COMMA,
  UNKNOWN;

  private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern COMMA_LAST = Pattern.compile("[-+]?\\d{1,3}(\\.\\d{3}){1,9},\\d+");

  /** Whether a cell's number could be read either way. */
  static boolean isNeededFor(String cell) {
    return EITHER_WAY.matcher(number(cell)).matches();
  }

  /** A cell without its unit. */
  private static String number(String cell) {
    int end = cell.length();
    while (end > 0 && !Character.isDigit(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(0, end);
  }

  /** The mark that the cells show, or else the one that goes with the delimiter. */
  static DecimalMark of(Collection<String> cells, char delimiter) {
    List<String> numbers = cells.stream().map(DecimalMark::number).toList();
    List<String> clear = numbers.stream().filter(number -> !isNeededFor(number)).toList();
    boolean points =
        clear.stream().anyMatch(number -> number.lastIndexOf('.') > number.lastIndexOf(','));
    boolean commas =
        clear.stream().anyMatch(number -> number.lastIndexOf(',') > number.lastIndexOf('.'));
    if (points || commas) {
      return points == commas ? UNKNOWN : points ? POINT : COMMA;
    }
    boolean anyComma = numbers.stream().anyMatch(number -> number.contains(","));
    if (delimiter == ';') {
      return anyComma ? COMMA : UNKNOWN;
    }
    return anyComma ? UNKNOWN : POINT;
  }

  /** The cell without thousands marks, if the table shows which they are. */
  String plain(String cell, boolean whole) {
    String number = number(cell);
    String unit = cell.substring(number.length());
    return plainNumber(number, whole && unit.isEmpty()) + unit;
  }

  private String plainNumber(String number, boolean whole) {
    if (COMMA_LAST.matcher(number).matches()) {
      return number.replace(".", "").replace(',', '.');
    }
    if (!EITHER_WAY.matcher(number).matches()) {
      return number;
    }
    String thousands = number.replaceAll("[.,]", "");
    String decimal = number.replace(',', '.');
    boolean marksDecimals = number.contains(this == COMMA ? "," : ".");
    // One byte written to three decimal places is less likely than a thousand bytes.
    if (this == UNKNOWN || (whole && marksDecimals && number.length() == "1.000".length())) {
      throw new BadInput(
          "the mark in %s may be for thousands or for decimals. Write %s or %s0."
              .formatted(Words.quote(number), thousands, decimal));
    }
    return marksDecimals ? decimal : thousands;
  }
}
