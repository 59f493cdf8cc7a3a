package org.overhear.testbeds.formats;

import java.util.ArrayList;
import java.util.List;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Words;

/** The Tcl of ns-2's files, which is only ever split and never evaluated. */
final class Tcl {
  private Tcl() {}

  /** The words of a line up to its comment, without quotes, braces or brackets. */
  static List<String> words(String line) {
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
}
