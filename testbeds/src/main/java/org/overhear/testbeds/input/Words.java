package org.overhear.testbeds.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The phrases that messages share. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 24;
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}]");
  private static final Pattern SPACE = Pattern.compile("[\\h\\u200B\\uFEFF]");

  private Words() {}

  /** A user's text in quotes, shortened and safe for a terminal. */
  public static String quote(String text) {
    boolean fits = text.length() <= LONGEST_QUOTE;
    return '"' + printable(fits ? text : text.substring(0, LONGEST_QUOTE) + "...") + '"';
  }

  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll("?");
  }

  /**
   * Without the differences that nobody sees: kinds of space, padding, and how accents are coded.
   */
  public static String tidy(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
        return SPACE.matcher(composed).replaceAll(" ").strip();
      }
    }
    return text.strip();
  }

  /** "1 node", "2 nodes". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** A number to twelve digits, without exponent or trailing zeros. */
  public static String number(double value) {
    return new BigDecimal(value).round(new MathContext(12)).stripTrailingZeros().toPlainString();
  }

  /** The remedy for an unknown word: the nearest known one, or else the choices. */
  public static String suggest(String word, Collection<String> known) {
    String typed = word.toLowerCase(Locale.ROOT);
    LevenshteinDistance distance = new LevenshteinDistance(Math.min(3, 1 + typed.length() / 4));
    String nearest = null;
    int least = Integer.MAX_VALUE;
    for (String candidate : known) {
      int edits = distance.apply(typed, candidate.toLowerCase(Locale.ROOT));
      if (edits < 0 && isReordered(typed, candidate)) {
        edits = 2;
      }
      if (edits >= 0 && edits < least && edits < typed.length()) {
        nearest = candidate;
        least = edits;
      }
    }
    if (nearest != null) {
      return "Did you mean " + quote(nearest) + "?";
    }
    return known.isEmpty() ? "Remove it." : "Use one of: " + list(known) + ".";
  }

  private static boolean isReordered(String one, String other) {
    return one.length() == other.length()
        && one.chars().sorted().boxed().toList().equals(other.chars().sorted().boxed().toList());
  }

  /** Separated by commas, and cut short if long. */
  public static String list(Collection<String> words) {
    List<String> shown = words.stream().limit(LONGEST_LIST).map(Words::printable).toList();
    int more = words.size() - shown.size();
    return String.join(", ", shown) + (more > 0 ? " and " + more + " more" : "");
  }
}
