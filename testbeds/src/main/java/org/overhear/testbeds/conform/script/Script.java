package org.overhear.testbeds.conform.script;

import java.util.List;
import org.overhear.testbeds.input.Place;

/**
 * One behaviour, as a timeline.
 *
 * @param clause what demands the behaviour, such as {@code RFC 3561 §6.4}; empty if not stated
 */
public record Script(String name, String clause, String behaviour, SetUp setUp, List<Step> steps) {
  /** Whether it only sends and watches packets, so that any device can be its subject. */
  public boolean isWireOnly() {
    return setUp.peers().isEmpty()
        && setUp.links().isEmpty()
        && steps.stream().allMatch(Step::isOnTheWire);
  }

  public Place place() {
    return Place.of(name);
  }
}
