package org.overhear.protocols.linkstate;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.overhear.wire.Address;
import org.overhear.wire.ospf.LsaHeader;
import org.overhear.wire.ospf.LsaKey;
import org.overhear.wire.ospf.OspfMessage.Description;

/** The neighbour data structure, RFC 2328 §10. */
final class Neighbour {
  /**
   * §10.1. Every neighbour becomes adjacent, so none rests in 2-Way; one that is Down is forgotten.
   */
  enum State {
    INIT,
    EX_START,
    EXCHANGE,
    LOADING,
    FULL
  }

  final Address address;
  State state = State.INIT;
  long lastHello;

  /** The routers in its latest hello, which hear what it broadcasts. */
  List<Address> hears = List.of();

  int failures;

  long probed = Long.MIN_VALUE / 2;

  /** When the latest exchange was opened, or will be. */
  long opened = Long.MIN_VALUE / 2;

  boolean reminded;
  boolean weAreMaster;
  int sequence;
  @Nullable Description lastSent;
  @Nullable Description lastReceived;

  /** What is yet to be described to it. */
  final Set<LsaKey> summary = new LinkedHashSet<>();

  /** What it has that is more recent, and the part of that which it has been asked for. */
  final Map<LsaKey, LsaHeader> wanted = new LinkedHashMap<>();

  final Set<LsaKey> asked = new LinkedHashSet<>();

  /** What it has not acknowledged, in order of the time at which each is to be sent again. */
  final Map<LsaKey, Long> unacknowledged = new LinkedHashMap<>();

  /** What it acknowledged before we had it. */
  final Map<LsaKey, LsaHeader> acknowledgedEarly = new LinkedHashMap<>();

  final Alarm exchangeAlarm;
  final Alarm floodAlarm;

  Neighbour(Address address, Router router) {
    this.address = address;
    exchangeAlarm = new Alarm(router.node, () -> router.exchange.retry(this));
    floodAlarm = new Alarm(router.node, () -> router.flooding.retransmit(this));
  }

  boolean hasReached(State least) {
    return state.compareTo(least) >= 0;
  }

  void clearLists() {
    summary.clear();
    wanted.clear();
    asked.clear();
    unacknowledged.clear();
    acknowledgedEarly.clear();
    lastSent = null;
    lastReceived = null;
    exchangeAlarm.cancel();
    floodAlarm.cancel();
  }
}
