package org.overhear.protocols.aodv.defence.hardened;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overhear.protocols.defence.SequentialTest;
import org.overhear.wire.Address;

/** A source's judgement of one route, from the fate of the packets that it sent on it. */
final class Trial {
  /** A wrong verdict costs only a search and some suspicion, so little evidence is enough. */
  private static final double ALPHA = 0.05;

  private static final double HONEST_LOSS = 0.05;
  private static final double DROP_SHARE = 0.5;
  private static final double BLAME_FOR_EACH_RELAY = 1;
  private static final double BLAME_FOR_THE_NAMED = 4;
  private static final double KEPT_PER_DELIVERY = 0.98;

  private final List<Address> relays;
  private final Distrust distrust;
  private final SequentialTest test = new SequentialTest(ALPHA, DROP_SHARE);
  private boolean over;
  private boolean delivered;
  private boolean blamed;

  /** The relays are those that the reply named, the nearest last. */
  Trial(List<Address> relays, Distrust distrust) {
    this.relays = relays;
    this.distrust = distrust;
  }

  /** The route broke, or another took its place. */
  void end() {
    over = true;
  }

  boolean isOver() {
    return over;
  }

  /** Of two suspects the nearer is believed, since it could have made up the other complaint. */
  Address nearer(@Nullable Address one, Address other) {
    return one != null && relays.indexOf(one) >= relays.indexOf(other) ? one : other;
  }

  void arrived() {
    delivered = true;
    test.observe(false, HONEST_LOSS);
    if (!blamed) {
      relays.forEach(relay -> distrust.forgive(relay, KEPT_PER_DELIVERY));
    }
  }

  /**
   * Notes a loss, and says whether to give the route up. A break explains losses, unless the route
   * never delivered: a relay could drop everything and then report a break.
   */
  boolean lost(@Nullable Address named, boolean mayGiveUp) {
    boolean guilty =
        over ? !delivered : (test.observe(true, HONEST_LOSS) || named != null) && mayGiveUp;
    if (!guilty || blamed) {
      return false;
    }
    blamed = true;
    relays.forEach(relay -> distrust.blame(relay, BLAME_FOR_EACH_RELAY));
    if (named != null) {
      distrust.blame(named, BLAME_FOR_THE_NAMED);
    }
    return !over;
  }
}
