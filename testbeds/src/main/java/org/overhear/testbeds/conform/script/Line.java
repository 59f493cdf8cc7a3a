package org.overhear.testbeds.conform.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Words;

/**
 * The words of one line, taken from the left. Quotes keep spaces, and {@code #} starts a remark.
 */
final class Line {
  private static final Pattern CONDITION =
      Pattern.compile("([A-Za-z][\\w.-]*+)(!=|<=|>=|[=<>~])(.*)", Pattern.DOTALL);

  private final Place place;
  private final Deque<String> words = new ArrayDeque<>();

  Line(Place place, String text) {
    this.place = place;
    StringBuilder word = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next == '"' || next == '“' || next == '”') {
        quoted = !quoted;
      } else if (quoted) {
        word.append(next);
      } else if (next == '#' && word.isEmpty()) {
        break;
      } else if (next == '{') {
        end(word.append(next));
      } else if (next == '}') {
        end(word);
        words.add("}");
      } else if (Character.isWhitespace(next)) {
        end(word);
      } else {
        word.append(next);
      }
    }
    if (quoted) {
      throw bad("a quotation is not closed. Add the second \".");
    }
    end(word);
  }

  private void end(StringBuilder word) {
    if (!word.isEmpty()) {
      words.add(word.toString());
      word.setLength(0);
    }
  }

  Place place() {
    return place;
  }

  BadInput bad(String problemAndRemedy) {
    return place.bad(problemAndRemedy);
  }

  boolean isEmpty() {
    return words.isEmpty();
  }

  /** The next word, or an empty one. */
  String peek() {
    return words.isEmpty() ? "" : words.getFirst();
  }

  /** Whether a word is next that is not a term. */
  boolean hasPlainWord() {
    return !isEmpty() && !CONDITION.matcher(peek()).matches() && !peek().endsWith("{");
  }

  /** {@code wanted} says what belongs here, with an example. */
  String take(String wanted) {
    if (words.isEmpty()) {
      throw bad("the line ends too soon. Add " + wanted + ".");
    }
    return words.removeFirst();
  }

  <T> T take(String wanted, Function<String, T> parser) {
    return parse(take(wanted), parser);
  }

  <T> T parse(String text, Function<String, T> parser) {
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      throw bad(Words.printable(String.valueOf(e.getMessage())));
    }
  }

  void finish() {
    if (!isEmpty()) {
      throw bad(Words.quote(peek()) + " does not belong here. Remove it.");
    }
  }

  /** The rest of the line. */
  List<Term> terms() {
    List<Term> terms = new ArrayList<>();
    while (!isEmpty()) {
      terms.add(peek().endsWith("{") ? element() : condition());
    }
    return terms;
  }

  private Term.Element element() {
    String opening = words.removeFirst();
    List<Term.Condition> conditions = new ArrayList<>();
    while (!isEmpty() && !peek().equals("}")) {
      conditions.add(
          hasPlainWord() ? new Term.Condition("", "=", words.removeFirst()) : condition());
    }
    take("a closing }");
    boolean absent = opening.startsWith("!");
    return new Term.Element(
        opening.substring(absent ? 1 : 0, opening.length() - 1), absent, conditions);
  }

  Term.Condition condition() {
    String word = take("NAME=VALUE");
    Matcher parts = CONDITION.matcher(word);
    if (!parts.matches() || parts.group(3).isEmpty()) {
      throw bad(Words.quote(word) + " is not NAME=VALUE. Write it so, with no space around the =.");
    }
    return new Term.Condition(parts.group(1), parts.group(2), parts.group(3));
  }
}
