package org.overhear.testbeds.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.overhear.protocols.api.Unworkable;

/**
 * An immutable part of a YAML document that knows its place and its dotted key. A scalar stays text
 * until it is asked for as something else, so that {@code no} and {@code 007} can be names. A key
 * with nothing after it, or with {@code null}, counts as absent.
 */
public final class Value {
  private final Place place;
  private final Place keyPlace;
  private final String key;
  private final Content content;

  private sealed interface Content {}

  /** {@code plain} is false if the text was quoted. */
  private record Scalar(String text, boolean plain) implements Content {}

  private record Sequence(List<Value> items) implements Content {}

  private record Mapping(Map<String, Value> entries) implements Content {}

  private Value(Place place, Place keyPlace, String key, Content content) {
    this.place = place;
    this.keyPlace = keyPlace;
    this.key = key;
    this.content = content;
  }

  static Value scalar(Place place, String text, boolean plain) {
    return new Value(place, place, "", new Scalar(text, plain));
  }

  public static Value ofText(Place place, String text) {
    return scalar(place, text, false);
  }

  public static Value ofList(Place place, List<Value> items) {
    return new Value(place, place, "", new Sequence(List.copyOf(items)));
  }

  public static Value ofMap(Place place, Map<String, Value> entries) {
    return new Value(place, place, "", new Mapping(new LinkedHashMap<>(entries)));
  }

  Value withKeyAt(Place where) {
    return new Value(place, where, key, content);
  }

  private Value child(String name, Value child) {
    String path = key.isEmpty() ? name : key + "." + name;
    return new Value(child.place, child.keyPlace, path, child.content);
  }

  public Place place() {
    return place;
  }

  /** The dotted path by which this was reached. */
  public String key() {
    return key;
  }

  /** The error for this value, with its place and key. */
  public BadInput bad(String problemAndRemedy) {
    return place.bad((key.isEmpty() ? "" : Words.printable(key) + ": ") + problemAndRemedy);
  }

  /** The error for a value that is well formed but cannot work. It has the reason as its cause. */
  public BadInput unworkable(String reasonAndRemedy) {
    BadInput error = bad(reasonAndRemedy);
    error.initCause(new Unworkable(reasonAndRemedy));
    return error;
  }

  public boolean isMap() {
    return content instanceof Mapping;
  }

  public boolean isList() {
    return content instanceof Sequence;
  }

  public boolean isNull() {
    return content instanceof Scalar scalar
        && scalar.plain()
        && (scalar.text().isEmpty() || scalar.text().equals("~") || scalar.text().equals("null"));
  }

  /** Whether this is a scalar that was written without quotes. */
  boolean isPlain() {
    return content instanceof Scalar scalar && scalar.plain();
  }

  private Map<String, Value> mapping() {
    if (content instanceof Mapping mapping) {
      return mapping.entries();
    }
    if (isNull()) {
      return Map.of();
    }
    throw bad("expected keys with values, found " + described() + ". Write it as {key: value}.");
  }

  /** Every key and its value, in the order written. */
  public Map<String, Value> entries() {
    Map<String, Value> entries = new LinkedHashMap<>();
    mapping().forEach((name, value) -> entries.put(name, child(name, value)));
    return Collections.unmodifiableMap(entries);
  }

  public Optional<Value> find(String name) {
    Value found = mapping().get(name);
    return found == null || found.isNull() ? Optional.empty() : Optional.of(child(name, found));
  }

  /** The value of a required key. {@code example} is a value to suggest if it is missing. */
  public Value get(String name, String example) {
    return find(name)
        .orElseThrow(
            () ->
                bad("\"%s\" is missing. Add, for example, %s: %s".formatted(name, name, example)));
  }

  /** The value of a key, or an empty one that reads as a map or list with nothing in it. */
  public Value section(String name) {
    return find(name).orElseGet(() -> child(name, scalar(place, "", true)));
  }

  /** Refuses any other key. */
  public Value allow(String... names) {
    return allow(List.of(names));
  }

  public Value allow(Collection<String> names) {
    for (Map.Entry<String, Value> entry : mapping().entrySet()) {
      String name = entry.getKey();
      if (!names.contains(name)) {
        String where = key.isEmpty() ? "" : " in " + key;
        throw entry
            .getValue()
            .keyPlace
            .bad("unknown key " + Words.quote(name) + where + ". " + remedyForKey(name, names));
      }
    }
    return this;
  }

  private static String remedyForKey(String name, Collection<String> names) {
    if (name.contains(":")) {
      return "Put a space after the colon.";
    }
    if (!name.isEmpty() && Character.isDigit(name.charAt(0))) {
      return "Within braces a comma ends a value: write numbers as 1500 or 1.5.";
    }
    return Words.suggest(name, names);
  }

  /** The items of a list. A single value counts as a list of one. */
  public List<Value> items() {
    if (content instanceof Sequence sequence) {
      List<Value> items = new ArrayList<>(sequence.items().size());
      for (Value item : sequence.items()) {
        items.add(child(Integer.toString(items.size()), item));
      }
      return items;
    }
    return isNull() ? List.of() : List.of(this);
  }

  /** The items of a list of two. */
  public List<Value> pair(String example) {
    List<Value> items = items();
    if (items.size() != 2) {
      throw bad("expected a list of two, found " + described() + ". Write it as " + example + ".");
    }
    return items;
  }

  public String text() {
    if (content instanceof Scalar scalar) {
      return scalar.text();
    }
    throw bad(
        "expected a single value, found " + described() + ". Remove the brackets, or quote it.");
  }

  /** The text, which must be one of the choices. {@code noun} says what they are. */
  public String choice(String noun, Collection<String> choices) {
    String text = Words.tidy(text());
    for (String choice : choices) {
      if (choice.equalsIgnoreCase(text)) {
        return choice;
      }
    }
    throw bad("unknown " + noun + " " + Words.quote(text) + ". " + Words.suggest(text, choices));
  }

  /** Whether something follows the digits, for a key that takes a number with a unit or without. */
  public boolean hasUnit() {
    return !text().matches(".*[\\d.]");
  }

  public boolean flag() {
    return switch (Words.tidy(text()).toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw bad(described() + " is neither true nor false. Use one of those.");
    };
  }

  /** A time that is not negative, in nanoseconds. */
  public long nanos() {
    return parsed(Quantity::nanos);
  }

  /** A quantity in its base unit, within inclusive bounds. */
  public double quantity(Quantity kind, double min, double max) {
    double value = parsed(kind::parse).doubleValue();
    if (value < min || value > max || Double.isInfinite(value)) {
      throw outOfRange(kind.format(min), max == Double.MAX_VALUE ? null : kind.format(max));
    }
    return value;
  }

  public double fraction() {
    return quantity(Quantity.FRACTION, 0, 1);
  }

  public long integer(long min, long max) {
    return whole(Quantity.NUMBER, min, max);
  }

  /** A quantity that is a whole number of its base unit. */
  public long whole(Quantity kind, long min, long max) {
    BigDecimal value = parsed(kind::parse);
    if (value.compareTo(BigDecimal.valueOf(min)) < 0
        || value.compareTo(BigDecimal.valueOf(max)) > 0) {
      String unit = kind == Quantity.SIZE ? "B" : "";
      throw outOfRange(min + unit, max + unit);
    }
    if (value.stripTrailingZeros().scale() > 0) {
      throw bad(described() + " has a fraction. Use a whole number.");
    }
    return value.longValueExact();
  }

  private BadInput outOfRange(String min, @Nullable String max) {
    String range =
        max == null ? min + " or more" : "a value from " + min + " to the limit of " + max;
    return bad(described() + " is out of range. Use " + range + ".");
  }

  /** Reads the text with a parser whose {@link BadInput} names no place, and adds this one. */
  public <T> T parsed(Function<String, T> parser) {
    String text = text();
    try {
      return parser.apply(text);
    } catch (BadInput e) {
      throw bad(String.valueOf(e.getMessage()));
    }
  }

  private String described() {
    if (content instanceof Sequence sequence) {
      return "a list of " + sequence.items().size();
    }
    return isMap() ? "keys with values" : isNull() ? "nothing" : Words.quote(text());
  }

  /**
   * A copy with the value at a dotted path replaced or added. A number indexes a list, or appends
   * to it. A lone name on the way stands for {@code {name: ...}}.
   */
  public Value with(String dottedKey, Value replacement) {
    List<String> path = List.of(dottedKey.split("\\.", -1));
    Limits.check(path.size(), Limits.NESTING, "levels of nesting", replacement.place);
    if (path.contains("")) {
      throw replacement.place.bad(
          Words.quote(dottedKey) + " is not a key. Write a dotted path, such as link.loss.");
    }
    return with(path, replacement);
  }

  private Value with(List<String> path, Value replacement) {
    if (path.isEmpty()) {
      return replacement;
    }
    String step = path.get(0);
    List<String> rest = path.subList(1, path.size());
    Value absent = child(step, scalar(replacement.place, "", true));
    boolean index = step.matches("\\d{1,9}");
    if (isList() || (index && !isMap())) {
      List<Value> items = new ArrayList<>(items());
      int at = index ? Integer.parseInt(step) : -1;
      if (at < 0 || at > items.size()) {
        throw replacement.place.bad(
            "%s is a list of %d and has no item %s. Items count from 0, as in %s.0."
                .formatted(key, items.size(), Words.quote(step), key));
      }
      if (at == items.size()) {
        items.add(absent);
      }
      items.set(at, items.get(at).with(rest, replacement));
      if (items.get(at).isNull()) {
        items.remove(at);
      }
      return new Value(place, keyPlace, key, new Sequence(items));
    }
    Map<String, Value> entries =
        new LinkedHashMap<>(isMap() || isNull() ? entries() : Map.of("name", this));
    entries.put(step, entries.getOrDefault(step, absent).with(rest, replacement));
    return new Value(place, keyPlace, key, new Mapping(entries));
  }
}
