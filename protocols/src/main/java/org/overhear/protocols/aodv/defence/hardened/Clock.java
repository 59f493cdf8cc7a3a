package org.overhear.protocols.aodv.defence.hardened;

import org.overhear.core.node.Node;
import org.overhear.protocols.api.Context;

/** Timestamps in wrapping milliseconds. Clocks must agree to well within the freshness. */
final class Clock {
  private static final long MILLISECOND = 1_000_000;

  private final Node node;
  private final long freshness;

  Clock(Context context) {
    node = context.node();
    freshness = context.options().get(Hardened.FRESHNESS).toMillis();
  }

  int now() {
    return (int) (node.now() / MILLISECOND);
  }

  boolean isFresh(int time) {
    int age = now() - time;
    return -freshness <= age && age <= freshness;
  }
}
