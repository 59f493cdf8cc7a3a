package org.overhear.testbeds.formats;

import java.util.ArrayList;
import java.util.List;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Words;

/** The words and numbers of files that programs write. Tcl is only ever split, never evaluated. */
final class Tokens {
  private Tokens() {}

  /** The words of a line of Tcl up to its comment, without quotes, braces or brackets. */
  static List<String> ofTcl(String line) {
    List<String> words = new ArrayList<>();
    int start = -1;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : ' ';
      if (isSeparator(c)) {
        if (start >= 0) {
          words.add(line.substring(start, i));
        }
        start = -1;
      } else if (start < 0) {
        if (c == '#') {
          break;
        }
        start = i;
      }
    }
    return words;
  }

  private static boolean isSeparator(char c) {
    return switch (c) {
      case ' ', '\t', '\f', '\u00a0', '"', '{', '}', '[', ']', ';', '\\' -> true;
      default -> false;
    };
  }

  /** A line that opens a quotation and never closes it has lost its end, perhaps in mid-number. */
  static void requireWhole(String line, Place place) {
    int first = line.indexOf('"');
    if (first >= 0 && first == line.lastIndexOf('"') && line.lastIndexOf('#', first) < 0) {
      throw place.bad(
          "the closing quote is missing. Complete the line; the file may be cut short.");
    }
  }

  /** The 7 of {@code $node_(7)}. */
  static String node(String word, Place place) {
    int open = word.indexOf('(');
    if (!word.startsWith("$")
        || open < 0
        || open + 2 >= word.length()
        || !word.endsWith(")")
        || word.indexOf('$', 1) >= 0) {
      throw place.bad(
          Words.quote(word)
              + " is not a node. Write it as $node_(7); variables are not evaluated.");
    }
    return word.substring(open + 1, word.length() - 1);
  }

  static double number(String word, Place place) {
    // Java alone would also take NaN, hexadecimal and a suffix such as 5d.
    boolean decimal = true;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      decimal &= (c >= '0' && c <= '9') || ".-+eE".indexOf(c) >= 0;
    }
    double value;
    try {
      value = decimal ? Double.parseDouble(word) : Double.NaN;
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!Double.isFinite(value)) {
      throw place.bad(Words.quote(word) + " is not a number. Write one such as 12.5.");
    }
    return value;
  }

  static double metres(double value, Place place) {
    if (Math.abs(value) > Limits.METRES) {
      throw place.bad(
          "the coordinate "
              + value
              + " is beyond the limit of 100,000 km. Use metres near the origin.");
    }
    return value;
  }

  static long nanos(double seconds, Place place) {
    if (seconds < 0 || seconds * 1e9 > Limits.NANOSECONDS) {
      throw place.bad("the time " + seconds + " is out of range. Use 0 to 10,000,000 seconds.");
    }
    return Math.round(seconds * 1e9);
  }
}
