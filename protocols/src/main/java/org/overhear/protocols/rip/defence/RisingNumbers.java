package org.overhear.protocols.rip.defence;

import org.overhear.core.node.Node;

/** Sequence numbers that keep up with the clock, so that they go on rising after a reboot. */
public final class RisingNumbers {
  private final Node node;
  private final long tickNanos;
  private long last;

  private RisingNumbers(Node node, long tickNanos) {
    this.node = node;
    this.tickNanos = tickNanos;
  }

  /** A hundred a second, so that 32 bits last for 497 days. */
  public static RisingNumbers of32Bits(Node node) {
    return new RisingNumbers(node, 10_000_000);
  }

  public static RisingNumbers of64Bits(Node node) {
    return new RisingNumbers(node, 1_000);
  }

  public long next() {
    last = Math.max(last + 1, node.now() / tickNanos);
    return last;
  }
}
