package org.overhear.testbeds.conform.play;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.overhear.testbeds.conform.script.Term;
import org.overhear.testbeds.input.Words;

/**
 * How a sighting stands against a step's terms.
 *
 * @param differences such as {@code ttl=2, expected 3}
 * @param kept the values that the terms ask to keep, by variable
 */
record Comparison(List<String> differences, Map<String, String> kept) {
  /** Names a packet to keep, and is no field. */
  static final String AS = "as";

  private static final Pattern RANGE = Pattern.compile("(\\d+)\\.\\.(\\d+)");
  private static final Pattern NUMBER = Pattern.compile("\\d+|0x\\p{XDigit}+");

  static Comparison of(Sighting sighting, List<? extends Term> terms) {
    return of(sighting, "", terms);
  }

  private static Comparison of(Sighting sighting, String prefix, List<? extends Term> terms) {
    Comparison result = new Comparison(new ArrayList<>(), new LinkedHashMap<>());
    for (Term term : terms) {
      if (term instanceof Term.Element element) {
        result.compare(sighting, element);
      } else if (term instanceof Term.Condition condition && !term.name().equals(AS)) {
        result.compare(sighting, prefix, condition);
      }
    }
    return result;
  }

  boolean matches() {
    return differences.isEmpty();
  }

  /** An element's first condition says which is meant, when it comes to explaining a failure. */
  private void compare(Sighting sighting, Term.Element wanted) {
    List<Comparison> near = new ArrayList<>();
    List<Term.Condition> first = wanted.conditions().stream().limit(1).toList();
    for (String element : sighting.elements(wanted.name())) {
      if (of(sighting, element, first).matches()) {
        near.add(of(sighting, element, wanted.conditions()));
      }
    }
    if (wanted.absent()) {
      if (near.stream().anyMatch(Comparison::matches)) {
        differences.add(
            new Term.Element(wanted.name(), false, wanted.conditions()) + ", expected none");
      }
      return;
    }
    near.stream()
        .min(Comparator.comparingInt(each -> each.differences.size()))
        .ifPresentOrElse(
            nearest -> {
              differences.addAll(nearest.differences);
              kept.putAll(nearest.kept);
            },
            () -> differences.add("no " + wanted));
  }

  private void compare(Sighting sighting, String prefix, Term.Condition wanted) {
    if (wanted.name().equals(RipKey.FIELD)) {
      RipKey.parse(wanted.value()).fault(sighting).ifPresent(differences::add);
      return;
    }
    String path = wanted.pathIn(prefix);
    Optional<String> actual =
        sighting.field("", path).or(() -> sighting.field(prefix, wanted.name()));
    String expected = (wanted.operator().equals("=") ? "" : wanted.operator()) + wanted.value();
    if (actual.isEmpty()) {
      if (!wanted.operator().equals("!=")) {
        differences.add("no " + path + ", expected " + expected);
      }
    } else if (wanted.value().startsWith("?")) {
      kept.put(wanted.value().substring(1), actual.get());
    } else if (!holds(actual.get(), wanted)) {
      differences.add(path + "=" + actual.get() + ", expected " + expected);
    }
  }

  private static boolean holds(String actual, Term.Condition wanted) {
    String value = wanted.value();
    return switch (wanted.operator()) {
      case "=" -> isEqual(actual, wanted);
      case "!=" -> !isEqual(actual, wanted);
      case "~" -> actual.contains(value);
      case "<" -> number(actual).compareTo(number(value)) < 0;
      case "<=" -> number(actual).compareTo(number(value)) <= 0;
      case ">" -> number(actual).compareTo(number(value)) > 0;
      default -> number(actual).compareTo(number(value)) >= 0;
    };
  }

  private static boolean isEqual(String actual, Term.Condition wanted) {
    String value = wanted.value().toLowerCase(Locale.ROOT);
    if (value.equals("*") || value.equalsIgnoreCase(actual)) {
      return true;
    }
    if (wanted.name().equals("hex")) {
      return fits(actual, value.replaceAll("[_ ]", ""));
    }
    if (!NUMBER.matcher(actual).matches()) {
      return false;
    }
    Matcher range = RANGE.matcher(value);
    if (range.matches()) {
      return number(actual).compareTo(number(range.group(1))) >= 0
          && number(actual).compareTo(number(range.group(2))) <= 0;
    }
    return NUMBER.matcher(value).matches() && number(actual).equals(number(value));
  }

  /** A dot in the pattern stands for any digit, and a star at its end for any more. */
  private static boolean fits(String hex, String pattern) {
    boolean open = pattern.endsWith("*");
    int length = pattern.length() - (open ? 1 : 0);
    boolean fits = open ? hex.length() >= length : hex.length() == length;
    for (int i = 0; fits && i < length; i++) {
      fits = pattern.charAt(i) == '.' || pattern.charAt(i) == hex.charAt(i);
    }
    return fits;
  }

  private static BigInteger number(String text) {
    if (!NUMBER.matcher(text).matches()) {
      throw new IllegalArgumentException(
          Words.quote(text) + " is not a whole number, so compare it with = or !=.");
    }
    return text.startsWith("0x") ? new BigInteger(text.substring(2), 16) : new BigInteger(text);
  }
}
