package org.overhear.protocols.rip;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.overhear.protocols.rip.api.Envelope;
import org.overhear.protocols.rip.api.RipHooks;
import org.overhear.wire.Address;
import org.overhear.wire.rip.RipEntry;
import org.overhear.wire.rip.RipMessage;

/**
 * Output processing, RFC 2453 §3.10. A node's neighbours need not hear each other, so each is a
 * link of its own: it gets its own copy of an update, in a frame addressed to it.
 */
final class Responses {
  private static final int MAX_LENGTH = 512;
  private static final int HEADER_LENGTH = 4;
  private static final int ENTRY_LENGTH = 20;

  private final Address self;
  private final Parameters parameters;
  private final RouteTable table;
  private final Consumer<Envelope> out;
  private int reserved;

  Responses(Address self, Parameters parameters, RouteTable table, Consumer<Envelope> out) {
    this.self = self;
    this.parameters = parameters;
    this.table = table;
    this.out = out;
  }

  void reserve(int bytes) {
    reserved += bytes;
  }

  /** Tells routers that are not neighbours yet of this one. No split horizon applies to that. */
  void announce() {
    out.accept(
        new Envelope(self, RipMessage.GROUP, RipMessage.response(List.of(table.own().entry()))));
  }

  void update(RipHooks.Round round, List<Address> neighbours) {
    List<Route> changed = table.all().stream().filter(route -> route.changed).toList();
    changed.forEach(route -> route.changed = false);
    for (Address neighbour : neighbours) {
      boolean whole = round.regular() || round.newcomers().contains(neighbour);
      RipMessage response =
          RipMessage.response(entriesFor(neighbour, whole ? table.all() : changed));
      send(new Envelope(self, RipMessage.GROUP, neighbour, RipMessage.PORT, response));
    }
  }

  /** §3.9.1, in the request's version (§4.6) and to its port. */
  void answer(Envelope request) {
    RipMessage asked = request.message();
    boolean first = asked.version() == 1;
    List<RipEntry> entries;
    if (!asked.asksForWholeTable()) {
      entries = asked.entries().stream().map(this::filledIn).toList();
    } else if (first) {
      List<Route> plain =
          table.all().stream().filter(route -> route.destination.needsNoMask()).toList();
      entries = entriesFor(request.from(), plain).stream().map(Responses::inVersionOne).toList();
    } else {
      entries = entriesFor(request.from(), table.all());
    }
    RipMessage response = new RipMessage(RipMessage.RESPONSE, first ? 1 : 2, 0, null, entries);
    send(new Envelope(self, request.from(), request.neighbour(), request.port(), response));
  }

  /** §3.9.1: a specific query gets the table's metric, without split horizon. */
  private RipEntry filledIn(RipEntry asked) {
    Prefix destination = Prefix.of(asked);
    Route route = destination == null ? null : table.find(destination);
    return asked.withMetric(route == null ? RipEntry.INFINITY : route.entry().metric());
  }

  private static RipEntry inVersionOne(RipEntry entry) {
    return new RipEntry(
        entry.family(), 0, entry.address(), Address.ANY, Address.ANY, entry.metric());
  }

  /** §3.4.3: a route is left out for the neighbour that it leads through, or poisoned. */
  private List<RipEntry> entriesFor(Address neighbour, Collection<Route> routes) {
    List<RipEntry> entries = new ArrayList<>(routes.size());
    for (Route route : routes) {
      boolean leadsBack = route.source.equals(neighbour) || route.nextHop.equals(neighbour);
      if (!leadsBack || !parameters.splitsHorizon) {
        entries.add(route.entry());
      } else if (parameters.poisons) {
        entries.add(route.entry().withMetric(RipEntry.INFINITY));
      }
    }
    return entries;
  }

  /** §3.10.2: 25 entries to a message, or fewer if hooks need the room. */
  private void send(Envelope whole) {
    List<RipEntry> entries = whole.message().entries();
    int most = Math.max(1, (MAX_LENGTH - HEADER_LENGTH - reserved) / ENTRY_LENGTH);
    for (int from = 0; from < entries.size(); from += most) {
      List<RipEntry> part = entries.subList(from, Math.min(from + most, entries.size()));
      out.accept(whole.with(whole.message().withEntries(part)));
    }
  }
}
