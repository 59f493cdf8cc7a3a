package org.overhear.protocols.aodv.defence.hardened;

import java.time.Duration;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.overhear.protocols.aodv.api.AodvContext;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.Rreq;

/**
 * Makes up for the length of signed requests: a node that has heard enough copies of one does not
 * add its own. This is the counter-based scheme of Ni, Tseng, Chen and Sheu.
 */
final class Thinning {
  /** A request that may go as far as the default NET_DIAMETER is thinned only in congested air. */
  static final int FULL_FLOOD = 35;

  private static final int NEEDED = -1;
  private static final int MAX_REQUESTS = 256;
  private static final int ENOUGH_COPIES = 2;
  private static final long MAX_WAIT_NANOS = 30_000_000;

  private final AodvContext aodv;
  private final Load load;
  private final RandomGenerator random;
  private final Map<Name, Integer> copies = new BoundedMap<>(MAX_REQUESTS);

  private record Name(Address originator, int id) {
    Name(Rreq request) {
      this(request.originator(), request.id());
    }
  }

  Thinning(Context context, Load load) {
    this.load = load;
    aodv = AodvContext.of(context);
    random = context.node().random("thinning");
  }

  /** Counts a copy. Beside a suspect this node is needed, since it may be the only way round. */
  void heard(Rreq request, boolean important) {
    boolean needed = important && !load.isCongested();
    copies.merge(
        new Name(request),
        needed ? NEEDED : 1,
        (before, one) -> before == NEEDED || needed ? NEEDED : before + 1);
  }

  void forwardUnlessNeedless(Rreq request, Runnable forward) {
    Name name = new Name(request);
    if (copies.getOrDefault(name, NEEDED) == NEEDED) {
      forward.run();
      return;
    }
    aodv.delay(
        Duration.ofNanos(random.nextLong(MAX_WAIT_NANOS)),
        () -> {
          if (copies.getOrDefault(name, 0) < ENOUGH_COPIES) {
            forward.run();
          }
        });
  }
}
