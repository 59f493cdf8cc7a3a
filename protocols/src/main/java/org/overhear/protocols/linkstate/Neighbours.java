package org.overhear.protocols.linkstate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Node;
import org.overhear.protocols.linkstate.Neighbour.State;
import org.overhear.protocols.linkstate.api.Arc;
import org.overhear.wire.Address;
import org.overhear.wire.ospf.OspfMessage;
import org.overhear.wire.ospf.OspfMessage.Hello;
import org.overhear.wire.ospf.OspfPacket;

/** The hello protocol, RFC 2328 §9.5 and §10.5, and the neighbours that it finds and loses. */
final class Neighbours {
  private static final int CAPACITY = 1024;

  /** Hellos start this far apart and slow to the interval, so a lost first one costs little. */
  private static final long FIRST_INTERVAL = Parameters.SECOND / 2;

  /** A router that does not know us yet gets a hello this soon. */
  private static final long ANSWER_DELAY = Parameters.SECOND / 4;

  /** A hello that the MAC has not given back in this time got through. */
  private static final long PROBE_TIME = Parameters.SECOND;

  private static final double METRIC_TOLERANCE = 0.1;

  private final Router router;
  private final Node node;
  private final Map<Address, Neighbour> known = new LinkedHashMap<>();
  private final Alarm helloAlarm;
  private long interval = FIRST_INTERVAL;

  Neighbours(Router router, Node node) {
    this.router = router;
    this.node = node;
    helloAlarm = new Alarm(node, this::sendHello);
  }

  void start() {
    helloAlarm.within(router.upTo(Math.min(FIRST_INTERVAL, router.parameters.helloInterval)));
  }

  @Nullable Neighbour get(Address address) {
    return known.get(address);
  }

  Collection<Neighbour> all() {
    return known.values();
  }

  Arc linkTo(Address neighbour) {
    Arc exact = exactLinkTo(neighbour);
    return exact.withCost(exact.metric());
  }

  private Arc exactLinkTo(Address neighbour) {
    return new Arc(router.self, neighbour, node.linkCost(neighbour) * router.parameters.costScale);
  }

  /** §12.4.1.4: a link for each neighbour that is fully adjacent. */
  List<Arc> links() {
    List<Arc> links = new ArrayList<>();
    for (Neighbour neighbour : known.values()) {
      if (neighbour.state == State.FULL) {
        links.add(linkTo(neighbour.address));
      }
    }
    return links;
  }

  private Hello hello() {
    return new Hello(
        Address.ANY,
        (int) seconds(router.parameters.helloInterval),
        OspfMessage.EXTERNAL,
        0,
        seconds(router.parameters.deadInterval),
        Address.ANY,
        Address.ANY,
        new ArrayList<>(known.keySet()));
  }

  private void sendHello() {
    router.send(OspfPacket.ALL_ROUTERS, hello());
    interval = Math.min(2 * interval, router.parameters.helloInterval);
    helloAlarm.within(interval - router.upTo(interval / 10));
  }

  private static long seconds(long nanos) {
    return (nanos + Parameters.SECOND - 1) / Parameters.SECOND;
  }

  void receive(Address from, Hello hello) {
    Neighbour neighbour = known.get(from);
    if (hello.helloInterval() != seconds(router.parameters.helloInterval)
        || hello.deadInterval() != seconds(router.parameters.deadInterval)
        || (hello.options() & OspfMessage.EXTERNAL) == 0
        || (neighbour == null && known.size() == CAPACITY)) {
      return;
    }
    boolean listsUs = hello.neighbours().contains(router.self);
    if (neighbour == null || !listsUs) {
      helloAlarm.within(router.upTo(ANSWER_DELAY));
    }
    if (neighbour == null) {
      neighbour = meet(from);
    }
    neighbour.lastHello = node.now();
    neighbour.hears = hello.neighbours();
    if (!listsUs) {
      enter(neighbour, State.INIT);
    } else if (neighbour.state == State.INIT) {
      router.exchange.begin(neighbour);
    }
  }

  private Neighbour meet(Address address) {
    Neighbour neighbour = new Neighbour(address, router);
    neighbour.lastHello = node.now();
    // §10.8 suggests the time of day, so that a router that reboots does not repeat a number.
    neighbour.sequence = (int) (node.now() / 1000);
    known.put(address, neighbour);
    Arc exact = exactLinkTo(address);
    if (exact.cost() > 0 && Math.abs(exact.metric() / exact.cost() - 1) > METRIC_TOLERANCE) {
      node.report(new DistortedCost());
    }
    checkSilence(neighbour);
    return neighbour;
  }

  /** The inactivity timer. It is moved only when it falls due, and not by every hello. */
  private void checkSilence(Neighbour neighbour) {
    if (!neighbour.equals(known.get(neighbour.address))) {
      return;
    }
    long deadline = neighbour.lastHello + router.parameters.deadInterval;
    if (node.now() >= deadline) {
      lose(neighbour);
    } else {
      node.at(deadline, () -> checkSilence(neighbour));
    }
  }

  /**
   * The LLDown event of §10.2. A busy medium makes the MAC fail too, so the link is first tried
   * with hellos, one after another, and is down only if they all come back.
   */
  void linkFailed(Address address, boolean wasHello) {
    Neighbour neighbour = known.get(address);
    if (neighbour == null
        || (wasHello ? neighbour.failures == 0 : node.now() - neighbour.probed < PROBE_TIME)) {
      return;
    }
    neighbour.failures = wasHello ? neighbour.failures + 1 : 1;
    if (neighbour.failures < router.parameters.linkFailures) {
      neighbour.probed = node.now();
      router.send(address, hello());
    } else {
      lose(neighbour);
      // If it is still there, a hello without its name makes it answer.
      helloAlarm.within(router.jittered(Parameters.SECOND));
    }
  }

  /** A neighbour that we can hear is still in range, however busy the medium. */
  void heard(Address address) {
    Neighbour neighbour = known.get(address);
    if (neighbour != null) {
      neighbour.failures = 0;
    }
  }

  private void lose(Neighbour neighbour) {
    enter(neighbour, State.INIT);
    known.remove(neighbour.address);
    node.recall(neighbour.address);
  }

  /** §10.3. Falling back clears the lists, and reaching or leaving Full changes our links. */
  void enter(Neighbour neighbour, State state) {
    boolean linksChange = (neighbour.state == State.FULL) != (state == State.FULL);
    neighbour.state = state;
    if (!neighbour.hasReached(State.EXCHANGE)) {
      neighbour.clearLists();
    }
    if (linksChange) {
      router.paths.invalidate();
      router.origination.advertise();
    }
  }
}
