package org.overhear.testbeds.scenario;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.overhear.protocols.api.Component;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.api.Options;
import org.overhear.testbeds.input.Quantity;
import org.overhear.testbeds.input.Value;
import org.overhear.wire.Address;

/** Reads the options of a protocol, attack or defence by what it declares of them. */
public final class OptionReader {
  private OptionReader() {}

  /**
   * Reads a map of options, and refuses unknown keys.
   *
   * @param otherKeys keys of the map that the caller reads itself
   * @param nodes finds a node by name, or throws a {@code BadInput} that names no place
   */
  public static Options read(
      Component component, Value given, List<String> otherKeys, Function<String, Address> nodes) {
    List<String> keys = new ArrayList<>(otherKeys);
    component.options().forEach(option -> keys.add(option.name()));
    given.allow(keys);
    Options options = Options.DEFAULTS;
    for (Option<?> option : component.options()) {
      if (given.find(option.name()).isPresent()) {
        options = with(options, option, given.section(option.name()), nodes);
      }
    }
    return options;
  }

  /** The options with one more. */
  @SuppressWarnings("unchecked") // Option's factories pair each kind with the type made here.
  public static <T> Options with(
      Options options, Option<T> option, Value value, Function<String, Address> nodes) {
    Object read =
        switch (option.kind()) {
          case FLAG -> value.flag();
          case INTEGER -> value.integer((long) option.min(), (long) option.max());
          case NUMBER -> value.quantity(Quantity.NUMBER, option.min(), option.max());
          case FRACTION -> value.quantity(Quantity.FRACTION, option.min(), option.max());
          case DURATION ->
              Duration.ofNanos(
                  Math.round(value.quantity(Quantity.TIME, option.min(), option.max())));
          case TEXT -> value.text();
          case CHOICE -> value.choice("value", option.choices());
          case CHOICES ->
              value.items().stream().map(item -> item.choice("value", option.choices())).toList();
          case NODE -> value.parsed(nodes);
          case NODES -> value.items().stream().map(item -> item.parsed(nodes)).toList();
        };
    return options.with(option, (T) read);
  }

  /** An option's default as a scenario would give it, or nothing if it has none. */
  public static String defaultText(Option<?> option) {
    Object fallback = option.fallback();
    if (fallback instanceof Duration duration) {
      return Quantity.TIME.format((double) duration.toNanos());
    }
    if (fallback instanceof Double number) {
      return (option.kind() == Option.Kind.FRACTION ? Quantity.FRACTION : Quantity.NUMBER)
          .format(number);
    }
    return fallback == null ? "" : fallback.toString();
  }
}
