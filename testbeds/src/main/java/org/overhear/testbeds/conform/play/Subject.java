package org.overhear.testbeds.conform.play;

import org.overhear.core.node.Hop;
import org.overhear.wire.Address;

/** What a script is played against. It tells a {@link Log} what it does. Times are nanoseconds. */
interface Subject {
  long now();

  /** How far from its time something may happen. */
  default long tolerance() {
    return 0;
  }

  /** Runs on until something may have happened and returns true, or until {@code time}. */
  boolean step(long time);

  void receive(Address node, Hop hop);

  default void advanceTo(long time) {
    boolean more = true;
    while (more) {
      more = step(time);
    }
  }
}
