package org.overhear.protocols.aodv;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.overhear.core.node.Hop;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.Rerr;
import org.overhear.wire.aodv.Rerr.Unreachable;
import org.overhear.wire.aodv.SequenceNumber;

/** Ends routes and tells those who used them, §6.11. */
final class RouteErrors {
  private final State state;
  private final RateLimit rateLimit;

  RouteErrors(State state) {
    this.state = state;
    rateLimit = new RateLimit(state.parameters.rerrRateLimit);
  }

  /** Case (i). */
  void linkBroke(Address neighbour) {
    List<Route> lost = state.table.through(neighbour);
    lost.forEach(state.table::invalidate);
    report(lost);
  }

  /** Case (ii). Whoever sent the packet is a precursor, whether or not we knew. */
  void cannotForward(Hop hop) {
    Address destination = hop.packet().destination();
    Route route = state.table.find(destination);
    Set<Address> users = new LinkedHashSet<>();
    users.add(state.isWaitingAfterReboot() ? Address.BROADCAST : hop.from());
    if (route != null && !route.valid) {
      route.keepUntil(state.node.now() + state.parameters.deletePeriod);
      users.addAll(route.precursors());
      route.clearPrecursors();
    }
    send(
        0,
        List.of(
            new Unreachable(destination, route == null ? SequenceNumber.ZERO : route.sequence())),
        users);
  }

  /** Case (iii). An error speaks only for the routes that lead through its sender. */
  void receive(Envelope<Rerr> envelope) {
    boolean repaired = envelope.message().has(Rerr.NO_DELETE);
    List<Route> affected = new ArrayList<>();
    for (Unreachable reported : envelope.message().destinations()) {
      for (Route route : state.table.through(envelope.from(), reported.address())) {
        affected.add(route);
        if (!repaired) {
          state.table.invalidate(route);
          raise(route, reported.sequence());
        }
      }
    }
    if (repaired) {
      reportLonger(affected);
    } else {
      report(affected);
    }
  }

  /** A sender with no entry reports 0, which in the upper half of the range would look newer. */
  private static void raise(Route route, SequenceNumber reported) {
    if (reported.value() != 0) {
      route.raiseSequenceTo(reported);
    }
  }

  /** Tells the precursors of routes that are already invalid. */
  void report(List<Route> lost) {
    tellPrecursors(0, lost);
    lost.forEach(Route::clearPrecursors);
  }

  /** §6.12: these routes were repaired, and are longer than their users think. */
  void reportLonger(List<Route> repaired) {
    tellPrecursors(Rerr.NO_DELETE, repaired);
  }

  private void tellPrecursors(int flags, List<Route> routes) {
    if (routes.isEmpty() || state.isWaitingAfterReboot()) {
      return;
    }
    List<Unreachable> destinations = new ArrayList<>();
    Set<Address> users = new LinkedHashSet<>();
    for (Route route : routes) {
      if (!route.precursors().isEmpty()) {
        destinations.add(new Unreachable(route.destination, route.sequence()));
        users.addAll(route.precursors());
      }
    }
    send(flags, destinations, users);
  }

  private void send(int flags, List<Unreachable> destinations, Set<Address> users) {
    Address to = users.size() == 1 ? users.iterator().next() : Address.BROADCAST;
    for (int from = 0;
        from < destinations.size() && rateLimit.tryAcquire(state.node.now());
        from += Rerr.MAX_DESTINATIONS) {
      int end = Math.min(destinations.size(), from + Rerr.MAX_DESTINATIONS);
      state.outbox.send(to, 1, new Rerr(flags, destinations.subList(from, end), List.of()));
    }
  }
}
