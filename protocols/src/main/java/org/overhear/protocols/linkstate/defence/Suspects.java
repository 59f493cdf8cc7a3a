package org.overhear.protocols.linkstate.defence;

import java.util.Map;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.protocols.defence.MissRate;
import org.overhear.protocols.defence.SequentialTest;
import org.overhear.wire.Address;
import org.overhear.wire.ospf.OspfMessage.Hello;

/**
 * A sequential test for each neighbour, and the estimates of this node's own misses that it needs.
 */
final class Suspects {
  private static final int MAX_NEIGHBOURS = 4096;
  private static final double DROP_SHARE = 0.5;
  private static final double LEAST_MISS_RATE = 0.02;

  /** Losses come in bursts, so packets closer together than this are not separate evidence. */
  private static final long SPACING = Post.SECOND / 10;

  /** A longer silence is a link that went and came back. */
  private static final int MAX_HELLOS_MISSED = 2;

  private final class Suspect {
    final SequentialTest test = new SequentialTest(alpha, DROP_SHARE);
    final MissRate forwardings = newMissRate();
    boolean everMissed;
    long lastEvidence = Long.MIN_VALUE / 2;
    long lastHello = Handover.NEVER;
  }

  private final Post post;
  private final double alpha;
  private final MissRate hellos;
  private final Map<Address, Suspect> suspects = new BoundedMap<>(MAX_NEIGHBOURS);

  Suspects(Post post) {
    this.post = post;
    // Any node may come to watch any other, and the run's bound is shared among those tests.
    double nodes = post.context.members().size();
    alpha = post.options.get(Hardened.FALSE_ALARM) / (nodes * nodes);
    hellos = newMissRate();
  }

  private static MissRate newMissRate() {
    return new MissRate(LEAST_MISS_RATE, LEAST_MISS_RATE);
  }

  private Suspect of(Address neighbour) {
    return suspects.computeIfAbsent(neighbour, unused -> new Suspect());
  }

  /** The gaps between hellos show how many frames we miss, before there is any data to go by. */
  void greeted(Address neighbour, Hello hello) {
    Suspect suspect = of(neighbour);
    if (suspect.lastHello != Handover.NEVER) {
      double intervals =
          (double) (post.node.now() - suspect.lastHello) / Post.SECOND / hello.helloInterval();
      for (long missed = Math.min(MAX_HELLOS_MISSED, Math.round(intervals) - 1);
          missed > 0;
          missed--) {
        hellos.observe(true);
      }
    }
    hellos.observe(false);
    suspect.lastHello = post.node.now();
  }

  /** A receipt proves that the neighbour forwarded, so if we did not hear it the miss was ours. */
  void confirmed(Handover handover) {
    Suspect suspect = of(handover.neighbour);
    boolean missed = handover.heard == Handover.NEVER;
    suspect.forwardings.observe(missed);
    suspect.everMissed |= missed;
  }

  /** How likely we are to miss this forwarding. Hellos help until this link shows its own rate. */
  double missRate(Handover handover) {
    Suspect suspect = of(handover.neighbour);
    double own = suspect.forwardings.upperBound();
    double byHellos =
        1 - StrictMath.pow(1 - hellos.upperBound(), post.frames(handover.parcel.packet()));
    return suspect.everMissed ? own : Math.min(own, byHellos);
  }

  /** Weighs one packet, and says whether the neighbour stands convicted. */
  boolean weigh(Handover handover, boolean lost, double missRate) {
    Suspect suspect = of(handover.neighbour);
    if (Math.abs(handover.handed - suspect.lastEvidence) < SPACING) {
      return false;
    }
    suspect.lastEvidence = handover.handed;
    return suspect.test.observe(lost, missRate);
  }
}
