package org.overhear.protocols.api;

import java.util.List;

/** Something that a scenario names and gives options to. */
public interface Component {
  /** What {@link Attack#protocol} and {@link Defence#protocol} return to work with all of them. */
  String ANY_PROTOCOL = "any";

  String name();

  /** One sentence for {@code overhear list}. */
  String summary();

  default List<Option<?>> options() {
    return List.of();
  }

  /** Throws {@link Unworkable} if this cannot run as configured. Called once, before the run. */
  default void check(Options options, Setup setup) {}
}
