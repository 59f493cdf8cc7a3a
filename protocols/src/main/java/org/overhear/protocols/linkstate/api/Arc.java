package org.overhear.protocols.linkstate.api;

import org.overhear.wire.Address;

/** One direction of a link. Its cost is in the units of an LSA's metric. */
public record Arc(Address from, Address to, double cost) {
  /** RFC 2328 appendix C.3: a metric is positive. */
  public static final int LOWEST_METRIC = 1;

  public static final int HIGHEST_METRIC = 0xFFFF;

  public Arc withCost(double newCost) {
    return new Arc(from, to, newCost);
  }

  /** The nearest cost that an LSA can hold. */
  public int metric() {
    return (int) Math.max(LOWEST_METRIC, Math.min(HIGHEST_METRIC, Math.round(cost)));
  }
}
