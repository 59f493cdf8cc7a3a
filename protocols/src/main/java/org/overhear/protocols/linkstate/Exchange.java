package org.overhear.protocols.linkstate;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.overhear.protocols.linkstate.Neighbour.State;
import org.overhear.protocols.linkstate.api.RouterLsa;
import org.overhear.wire.ospf.LsaHeader;
import org.overhear.wire.ospf.LsaKey;
import org.overhear.wire.ospf.OspfMessage.Description;
import org.overhear.wire.ospf.OspfMessage.Request;

/** The database exchange with a new neighbour, RFC 2328 §10.6 to §10.9. */
final class Exchange {
  private static final int OPENING = Description.INITIAL | Description.MORE | Description.MASTER;

  private final Router router;

  Exchange(Router router) {
    this.router = router;
  }

  /**
   * Starts, or starts again after any error. Both claim to be master and the higher id wins. Stray
   * packets could restart it without end, so one opening waits a retransmit interval for the last.
   */
  void begin(Neighbour neighbour) {
    router.neighbours.enter(neighbour, State.EX_START);
    neighbour.sequence++;
    neighbour.weAreMaster = true;
    neighbour.reminded = false;
    neighbour.lastSent = description(neighbour, OPENING, List.of());
    long now = router.node.now();
    if (neighbour.opened <= now) {
      neighbour.opened = Math.max(now, neighbour.opened + router.parameters.retransmitInterval);
    }
    if (neighbour.opened == now) {
      repeat(neighbour);
    } else {
      neighbour.exchangeAlarm.within(neighbour.opened - now);
    }
  }

  void receive(Neighbour neighbour, Description description) {
    if (description.mtu() > router.node.link().mtu()) {
      return;
    }
    if (neighbour.hasReached(State.EXCHANGE)) {
      if (isRepeat(neighbour, description)) {
        if (!neighbour.weAreMaster) {
          repeat(neighbour);
        }
        return;
      }
      if (isNext(neighbour, description)) {
        accept(neighbour, description);
        return;
      }
    }
    if (neighbour.state != State.EX_START) {
      begin(neighbour);
    } else if (description.has(OPENING)
        && outranks(neighbour)
        && !neighbour.reminded
        && isOpen(neighbour)) {
      neighbour.reminded = true;
      // It may have ignored our opening, if that came before our hello.
      repeat(neighbour);
    }
    if (isOpen(neighbour)) {
      negotiate(neighbour, description);
    }
  }

  private boolean isOpen(Neighbour neighbour) {
    return neighbour.opened <= router.node.now();
  }

  private boolean outranks(Neighbour neighbour) {
    return router.self.compareTo(neighbour.address) > 0;
  }

  private static boolean isRepeat(Neighbour neighbour, Description description) {
    Description last = neighbour.lastReceived;
    return last != null
        && last.flags() == description.flags()
        && last.sequence() == description.sequence();
  }

  private static boolean isNext(Neighbour neighbour, Description description) {
    return neighbour.state == State.EXCHANGE
        && !description.has(Description.INITIAL)
        && description.has(Description.MASTER) != neighbour.weAreMaster
        && description.sequence() == neighbour.sequence + (neighbour.weAreMaster ? 0 : 1);
  }

  private void negotiate(Neighbour neighbour, Description description) {
    boolean agreed =
        outranks(neighbour)
            ? (description.flags() & (Description.INITIAL | Description.MASTER)) == 0
                && description.sequence() == neighbour.sequence
            : description.has(OPENING) && description.headers().isEmpty();
    if (!agreed) {
      return;
    }
    neighbour.weAreMaster = outranks(neighbour);
    router.neighbours.enter(neighbour, State.EXCHANGE);
    for (Database.Entry entry : router.database.all()) {
      if (entry.isWithdrawal()) {
        router.flooding.expectAcknowledgement(neighbour, entry.key());
      } else {
        neighbour.summary.add(entry.key());
      }
    }
    accept(neighbour, description);
  }

  private void accept(Neighbour neighbour, Description description) {
    neighbour.lastReceived = description;
    for (LsaHeader header : description.headers()) {
      Database.Entry held = router.database.get(header.key());
      int recency = held == null ? 1 : header.compareRecency(held.header());
      if (recency > 0 && neighbour.wanted.size() < Database.CAPACITY) {
        neighbour.wanted.put(header.key(), header);
      }
      if (recency >= 0) {
        // It would learn nothing from our description of this one.
        neighbour.summary.remove(header.key());
      }
    }
    boolean theyAreDone = !description.has(Description.MORE);
    neighbour.sequence = description.sequence() + (neighbour.weAreMaster ? 1 : 0);
    boolean done = neighbour.weAreMaster && theyAreDone && saidAll(neighbour);
    if (!done) {
      describeMore(neighbour);
      done = !neighbour.weAreMaster && theyAreDone && saidAll(neighbour);
    }
    if (done) {
      router.neighbours.enter(neighbour, State.LOADING);
      load(neighbour);
    }
  }

  private static boolean saidAll(Neighbour neighbour) {
    return neighbour.lastSent != null && !neighbour.lastSent.has(Description.MORE);
  }

  private void describeMore(Neighbour neighbour) {
    List<LsaHeader> headers = new ArrayList<>();
    Iterator<LsaKey> keys = neighbour.summary.iterator();
    while (keys.hasNext() && headers.size() < router.headersPerPacket()) {
      Database.Entry entry = router.database.get(keys.next());
      keys.remove();
      if (entry != null) {
        headers.add(entry.header());
      }
    }
    int role = neighbour.weAreMaster ? Description.MASTER : 0;
    neighbour.lastSent =
        description(neighbour, role | (keys.hasNext() ? Description.MORE : 0), headers);
    repeat(neighbour);
  }

  private Description description(Neighbour neighbour, int flags, List<LsaHeader> headers) {
    return new Description(
        router.node.link().mtu(), RouterLsa.OPTIONS, flags, neighbour.sequence, headers);
  }

  /** Sends the latest description. Only the master does so unprompted. */
  private void repeat(Neighbour neighbour) {
    if (neighbour.lastSent != null) {
      router.send(neighbour.address, neighbour.lastSent);
    }
    if (neighbour.weAreMaster || neighbour.state == State.EXCHANGE) {
      neighbour.exchangeAlarm.cancel();
    }
    if (neighbour.weAreMaster) {
      neighbour.exchangeAlarm.within(router.retransmitDelay());
    }
  }

  void retry(Neighbour neighbour) {
    if (neighbour.state == State.LOADING) {
      neighbour.asked.clear();
      load(neighbour);
    } else {
      repeat(neighbour);
    }
  }

  /** §10.9. Asks for more once the last request is answered, until nothing is wanted. */
  void load(Neighbour neighbour) {
    if (neighbour.state != State.LOADING || !neighbour.asked.isEmpty()) {
      return;
    }
    neighbour.exchangeAlarm.cancel();
    if (neighbour.wanted.isEmpty()) {
      router.neighbours.enter(neighbour, State.FULL);
      return;
    }
    neighbour.wanted.keySet().stream()
        .limit(router.headersPerPacket())
        .forEach(neighbour.asked::add);
    router.send(neighbour.address, new Request(new ArrayList<>(neighbour.asked)));
    neighbour.exchangeAlarm.within(router.retransmitDelay());
  }

  /** §10.7. A request for what we never had shows that the exchange went wrong. */
  void answer(Neighbour neighbour, Request request) {
    if (request.keys().stream().anyMatch(key -> router.database.get(key) == null)) {
      begin(neighbour);
    } else {
      router.flooding.sendUpdates(neighbour.address, request.keys());
    }
  }

  /**
   * §13.3 (1b): crosses an LSA off what is wanted of a neighbour, if this instance will do.
   *
   * @return whether the neighbour is known to have this instance or a more recent one
   */
  boolean obtained(Neighbour neighbour, LsaHeader header) {
    LsaHeader theirs = neighbour.wanted.isEmpty() ? null : neighbour.wanted.get(header.key());
    if (theirs == null) {
      return false;
    }
    int recency = header.compareRecency(theirs);
    if (recency >= 0) {
      neighbour.wanted.remove(header.key());
      neighbour.asked.remove(header.key());
      load(neighbour);
    }
    return recency <= 0;
  }
}
