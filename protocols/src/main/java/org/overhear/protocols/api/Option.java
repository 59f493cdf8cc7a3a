package org.overhear.protocols.api;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overhear.wire.Address;

/**
 * A setting that a scenario can give a component. The scenario reader checks its kind and bounds.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
  /** How a value is written in a scenario. */
  public enum Kind {
    /** {@code true} or {@code false}. */
    FLAG,
    /** A whole number. */
    INTEGER,
    /** Any finite number. */
    NUMBER,
    /** {@code 50%} or {@code 0.5}. */
    FRACTION,
    /** {@code 2s}. Its bounds are in nanoseconds. */
    DURATION,
    TEXT,
    /** One of {@link Option#choices}. */
    CHOICE,
    /** A list of {@link Option#choices}. */
    CHOICES,
    /** A node's name, which the component gets as its address. */
    NODE,
    NODES
  }

  private static final double MAX_NANOS = 1e16;

  private final String name;
  private final Kind kind;
  private final @Nullable T fallback;
  private final String help;
  private final double min;
  private final double max;
  private final List<String> choices;

  private Option(
      String name,
      Kind kind,
      @Nullable T fallback,
      String help,
      double min,
      double max,
      List<String> choices) {
    this.name = name;
    this.kind = kind;
    this.fallback = fallback;
    this.help = help;
    this.min = min;
    this.max = max;
    this.choices = List.copyOf(choices);
  }

  private static <T> Option<T> of(
      String name, Kind kind, @Nullable T fallback, String help, double max) {
    return new Option<>(name, kind, fallback, help, 0, max, List.of());
  }

  public static Option<Boolean> flag(String name, boolean fallback, String help) {
    return of(name, Kind.FLAG, fallback, help, 0);
  }

  /** A whole number, not negative unless {@link #within} allows it. */
  public static Option<Long> integer(String name, long fallback, String help) {
    return of(name, Kind.INTEGER, fallback, help, Integer.MAX_VALUE);
  }

  /** A number, not negative unless {@link #within} allows it. */
  public static Option<Double> number(String name, double fallback, String help) {
    return of(name, Kind.NUMBER, fallback, help, Double.MAX_VALUE);
  }

  public static Option<Double> fraction(String name, double fallback, String help) {
    return of(name, Kind.FRACTION, fallback, help, 1);
  }

  public static Option<Duration> duration(String name, Duration fallback, String help) {
    return of(name, Kind.DURATION, fallback, help, MAX_NANOS);
  }

  /** A duration of at least a millisecond, as the period of a timer must be. */
  public static Option<Duration> period(String name, Duration fallback, String help) {
    return duration(name, fallback, help).within(1e6, MAX_NANOS);
  }

  public static Option<String> text(String name, String fallback, String help) {
    return of(name, Kind.TEXT, fallback, help, 0);
  }

  public static Option<String> choice(
      String name, String fallback, List<String> choices, String help) {
    return new Option<>(name, Kind.CHOICE, fallback, help, 0, 0, choices);
  }

  public static Option<List<String>> choices(
      String name, List<String> fallback, List<String> choices, String help) {
    return new Option<>(name, Kind.CHOICES, List.copyOf(fallback), help, 0, 0, choices);
  }

  /** A node. It has no default, so read it with {@link Options#find}. */
  public static Option<Address> node(String name, String help) {
    return of(name, Kind.NODE, null, help, 0);
  }

  public static Option<List<Address>> nodes(String name, String help) {
    return of(name, Kind.NODES, List.of(), help, 0);
  }

  /** This option with inclusive bounds. */
  public Option<T> within(double lowest, double highest) {
    return new Option<>(name, kind, fallback, help, lowest, highest, choices);
  }

  /** This option without a default, because the component works one out. Its help says how. */
  public Option<T> derived() {
    return new Option<>(name, kind, null, help, min, max, choices);
  }

  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  /** The default, if there is one. */
  public @Nullable T fallback() {
    return fallback;
  }

  public String help() {
    return help;
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  public List<String> choices() {
    return choices;
  }
}
