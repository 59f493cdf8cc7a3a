package org.overhear.protocols.aodv;

import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Causes;
import org.overhear.core.node.Hop;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;

/** Sends packets along routes, keeps those alive (§6.2), and copes when a link fails under one. */
final class Forwarding {
  final Discovery discovery;

  private final State state;
  private final RouteErrors errors;
  private final Hellos hellos;

  /** The link that broke last, and when. What comes back in that instant was never sent. */
  private @Nullable Address brokenLink;

  private long brokenAt;

  Forwarding(State state, RouteErrors errors, Hellos hellos) {
    this.state = state;
    this.errors = errors;
    this.hellos = hellos;
    discovery = new Discovery(state, errors, this::route);
  }

  void route(Hop hop) {
    Packet packet = hop.packet();
    boolean own = hop.from().equals(state.self);
    Route route = state.table.active(packet.destination());
    if (!own && state.isWaitingAfterReboot()) {
      // §6.13: a neighbour still routes through us, so the wait starts again.
      state.restartWait();
      refuse(hop);
    } else if (route != null) {
      route.keepUntil(state.activeExpiry());
      refreshNeighbour(route.nextHop());
      carried(hop);
      state.host.send(route.nextHop(), packet);
    } else if (own) {
      discovery.await(hop);
    } else if (!discovery.joinsRepair(hop)) {
      refuse(hop);
    }
  }

  private void refuse(Hop hop) {
    state.node.drop(hop.packet(), Causes.NO_ROUTE);
    errors.cannotForward(hop);
  }

  /**
   * §6.2 keeps the way back alive too. It is refreshed only if the packet came along it. If it has
   * expired its sequence number is kept, since the nodes beyond us may still be refreshing theirs.
   */
  void carried(Hop hop) {
    hellos.carriedData();
    refreshNeighbour(hop.from());
    Route back = state.table.find(hop.packet().source());
    if (back != null && back.leadsThrough(hop.from())) {
      back.keepUntil(state.activeExpiry());
    } else if (back != null && !back.valid) {
      back.keepUntil(state.node.now() + state.parameters.deletePeriod);
    }
  }

  private void refreshNeighbour(Address neighbour) {
    Route route = state.table.find(neighbour);
    if (route != null && route.leadsThrough(neighbour)) {
      route.keepUntil(state.activeExpiry());
    }
  }

  /** §6.10: the MAC's failure is a broken link. */
  void linkFailed(Hop failed) {
    Address neighbour = failed.to();
    Packet packet = failed.packet();
    boolean recalled = neighbour.equals(brokenLink) && brokenAt == state.node.now();
    boolean own = packet.source().equals(state.self);
    Hop again = new Hop(own ? state.self : neighbour, state.self, packet);
    if (recalled) {
      if (packet.isData() && (own || state.table.active(packet.destination()) != null)) {
        route(again);
      } else if (!packet.isData() || !discovery.joinsRepair(again)) {
        state.node.drop(packet, Causes.LINK_FAILURE);
      }
      return;
    }
    brokenLink = neighbour;
    brokenAt = state.node.now();
    Route route = state.table.find(packet.destination());
    if (!own && packet.isData() && route != null && isRepairable(route, neighbour)) {
      state.table.invalidate(route);
      discovery.repair(again, route);
    } else {
      state.node.drop(packet, Causes.LINK_FAILURE);
    }
    errors.linkBroke(neighbour);
    state.node.recall(neighbour);
  }

  private boolean isRepairable(Route route, Address lostNeighbour) {
    return state.parameters.localRepair
        && route.leadsThrough(lostNeighbour)
        && route.hops <= state.parameters.maxRepairTtl;
  }
}
