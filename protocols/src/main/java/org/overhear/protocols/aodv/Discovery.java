package org.overhear.protocols.aodv;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Causes;
import org.overhear.core.node.Event;
import org.overhear.core.node.Hop;
import org.overhear.core.node.Timer;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.SequenceNumber;

/** Searches for routes, and keeps the packets that wait for them: §6.3, §6.4 and §6.12. */
final class Discovery {
  private static final int MAX_SEARCHES = 1024;

  private final State state;
  private final Parameters parameters;
  private final RouteErrors errors;
  private final Consumer<Hop> forward;
  private final RateLimit rateLimit;
  private final List<Search> searches = new ArrayList<>(0);
  private final Deque<Hop> waiting = new ArrayDeque<>(0);
  private int requestId;

  private static final class Search {
    final Address destination;
    final long started;

    /** For a local repair, the broken route and how long it was. */
    @Nullable Route repairing;

    int hopsBefore;
    int ttl;
    int floods;
    Timer timer = Timer.NONE;

    Search(Address destination, long started) {
      this.destination = destination;
      this.started = started;
    }
  }

  Discovery(State state, RouteErrors errors, Consumer<Hop> forward) {
    this.state = state;
    this.errors = errors;
    this.forward = forward;
    parameters = state.parameters;
    rateLimit = new RateLimit(parameters.rreqRateLimit);
  }

  /** Keeps one of this node's own packets, and looks for a route if no search is under way. */
  void await(Hop hop) {
    Address destination = hop.packet().destination();
    if (searchFor(destination) != null) {
      buffer(hop);
    } else if (searches.size() == MAX_SEARCHES) {
      state.node.drop(hop.packet(), Causes.BUFFER_FULL);
    } else {
      buffer(hop);
      Route last = state.table.find(destination);
      begin(
          destination,
          limited(last == null ? parameters.ttlStart : last.hops + parameters.ttlIncrement),
          null);
    }
  }

  /** §6.12: searches for the destination of a packet whose route has just broken. */
  void repair(Hop hop, Route broken) {
    buffer(hop);
    Route back = state.table.find(hop.packet().source());
    int halfwayBack = back == null ? 0 : back.hops / 2;
    int ttl =
        Math.min(Parameters.MAX_HOPS, Math.max(broken.hops, halfwayBack) + parameters.localAddTtl);
    begin(broken.destination, ttl, broken);
  }

  /** Keeps another node's packet if its route is being repaired. */
  boolean joinsRepair(Hop hop) {
    Search search = searchFor(hop.packet().destination());
    boolean repairing = search != null && search.repairing != null;
    if (repairing) {
      buffer(hop);
    }
    return repairing;
  }

  private void buffer(Hop hop) {
    waiting.addLast(hop);
    if (waiting.size() > parameters.buffer) {
      state.node.drop(waiting.removeFirst().packet(), Causes.BUFFER_FULL);
    }
  }

  private void begin(Address destination, int ttl, @Nullable Route repairing) {
    Search search = new Search(destination, state.node.now());
    search.ttl = ttl;
    search.repairing = repairing;
    search.hopsBefore = repairing == null ? 0 : repairing.hops;
    searches.add(search);
    attempt(search);
  }

  private int limited(int ttl) {
    return Math.min(ttl, parameters.netDiameter);
  }

  private void attempt(Search search) {
    long now = state.node.now();
    if (state.isWaitingAfterReboot() || !rateLimit.tryAcquire(now)) {
      search.timer =
          state.node.at(
              Math.max(state.waitingUntil(), rateLimit.nextAllowed()), () -> attempt(search));
      return;
    }
    boolean flood = search.repairing == null && search.ttl >= parameters.netDiameter;
    long patience =
        flood
            ? (long)
                Math.min(Math.scalb((double) parameters.netTraversalTime, search.floods++), 1e17)
            : parameters.ringTraversalTime(search.ttl);
    search.timer = state.node.at(now + patience, () -> timedOut(search));
    Route last = state.table.find(search.destination);
    if (last != null && !last.valid) {
      last.keepUntil(now + Math.max(patience, 2 * parameters.netTraversalTime));
    }
    state.outbox.send(Address.BROADCAST, search.ttl, request(search.destination, last));
  }

  Rreq request(Address destination, @Nullable Route last) {
    state.sequence = state.sequence.plus(1);
    Rreq request =
        new Rreq(
            parameters.requestFlags | Rreq.UNKNOWN_SEQUENCE,
            0,
            ++requestId,
            destination,
            SequenceNumber.ZERO,
            state.self,
            state.sequence,
            List.of());
    return last != null && last.hasSequence()
        ? request.withDestinationSequence(last.sequence())
        : request;
  }

  private void timedOut(Search search) {
    if (search.repairing == null && search.floods <= parameters.rreqRetries) {
      int wider = search.ttl + parameters.ttlIncrement;
      search.ttl = wider > parameters.ttlThreshold ? parameters.netDiameter : limited(wider);
      attempt(search);
      return;
    }
    List<Hop> stranded = end(search);
    if (search.repairing != null) {
      errors.report(List.of(search.repairing));
    }
    for (Hop hop : stranded) {
      if (search.repairing != null && hop.packet().source().equals(state.self)) {
        await(hop);
      } else {
        state.node.drop(hop.packet(), Causes.NO_ROUTE);
      }
    }
  }

  /** Ends each search whose destination now has a route, whichever message brought it. */
  void routesChanged() {
    for (int i = 0; i < searches.size(); i++) {
      Search search = searches.get(i);
      Route route = state.table.active(search.destination);
      if (route != null) {
        state.node.report(new Event.Timing("route-discovery", state.node.now() - search.started));
        if (search.repairing != null && route.hops > search.hopsBefore) {
          errors.reportLonger(List.of(route));
        }
        end(search).forEach(forward);
        // Forwarding runs hooks, which may have ended or begun other searches.
        i = -1;
      }
    }
  }

  private List<Hop> end(Search search) {
    search.timer.cancel();
    searches.remove(search);
    List<Hop> released = new ArrayList<>();
    waiting.removeIf(
        hop -> hop.packet().destination().equals(search.destination) && released.add(hop));
    return released;
  }

  private @Nullable Search searchFor(Address destination) {
    for (Search search : searches) {
      if (search.destination.equals(destination)) {
        return search;
      }
    }
    return null;
  }
}
