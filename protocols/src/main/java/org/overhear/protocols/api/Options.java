package org.overhear.protocols.api;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The values that a scenario gave one component's options. */
public final class Options {
  public static final Options DEFAULTS = new Options(Map.of());

  private final Map<String, Object> given;

  private Options(Map<String, Object> given) {
    this.given = given;
  }

  public <T> Options with(Option<T> option, T value) {
    Map<String, Object> more = new HashMap<>(given);
    more.put(option.name(), value);
    return new Options(more);
  }

  /** The given value, or else the default. */
  public <T> T get(Option<T> option) {
    return find(option)
        .or(() -> Optional.ofNullable(option.fallback()))
        .orElseThrow(() -> new IllegalArgumentException(option.name() + " has no default"));
  }

  public int getInt(Option<Long> option) {
    return Math.toIntExact(get(option));
  }

  /** The given value, if the scenario gave one. */
  @SuppressWarnings("unchecked") // Only with() stores, and it stores a T.
  public <T> Optional<T> find(Option<T> option) {
    return Optional.ofNullable((T) given.get(option.name()));
  }
}
