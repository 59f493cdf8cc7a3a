package org.overhear.protocols.rip;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.overhear.core.agent.RouteView;
import org.overhear.core.node.Node;
import org.overhear.core.node.Timer;
import org.overhear.wire.Address;
import org.overhear.wire.rip.RipEntry;
import org.overhear.wire.rip.TreeEntry;

/** The routes, and the rules by which they are learned and lost. */
final class RouteTable {
  private static final int MAX_ROUTES = 1 << 16;

  private final Node node;
  private final long timeout;
  private final long garbage;
  private final Runnable onChange;
  private final Route own;
  private final Map<Prefix, Route> routes = new LinkedHashMap<>();

  /** Bit n is set once a prefix of length n has been in the table. */
  private long lengths;

  private long nextSweep = Route.NEVER;
  private Timer sweeper = Timer.NONE;

  RouteTable(Node node, Parameters parameters, Runnable onChange) {
    this.node = node;
    this.onChange = onChange;
    timeout = parameters.timeout.toNanos();
    garbage = parameters.garbage.toNanos();
    own = add(Prefix.host(node.address()));
    own.hops = 0;
  }

  Route own() {
    return own;
  }

  Collection<Route> all() {
    return routes.values();
  }

  @Nullable Route find(Prefix destination) {
    return routes.get(destination);
  }

  /** The valid route with the longest prefix that matches. */
  @Nullable Route lookUp(Address destination) {
    for (int length = 32; length >= 0; length--) {
      if ((lengths >> length & 1) != 0) {
        Route route = routes.get(new Prefix(destination.prefix(length), length));
        if (route != null && route.isValid() && route.hops > 0) {
          return route;
        }
      }
    }
    return null;
  }

  /** §3.9.2, for one entry of a response whose metric is from 1 to 16. */
  void learn(Prefix destination, RipEntry entry, Address source, Address nextHop) {
    int hops = hopsFor(destination, entry.metric());
    Route route = routes.get(destination);
    if (route == null && hops < RipEntry.INFINITY && routes.size() < MAX_ROUTES) {
      route = add(destination);
    }
    if (route == null || route.hops == 0) {
      return;
    }
    boolean sameRouter = route.source.equals(source);
    if (hops == RipEntry.INFINITY) {
      if (sameRouter) {
        delete(route);
      }
    } else if (sameRouter || hops < route.hops || (hops == route.hops && isFading(route))) {
      boolean news = !sameRouter || hops != route.hops || entry.tag() != route.tag;
      route.source = source;
      route.nextHop = nextHop;
      route.hops = hops;
      route.tag = entry.tag();
      expireIn(route, timeout);
      if (news) {
        flag(route);
      }
    }
  }

  /**
   * §3.9.2 adds the link's cost and stops at 16. A router's own address lies on no further network,
   * though a metric of 0 cannot be sent, so a host route may be one longer and span 15 links.
   */
  private static int hopsFor(Prefix destination, int metric) {
    return destination.length() < 32 && metric + 1 >= RipEntry.INFINITY
        ? RipEntry.INFINITY
        : metric;
  }

  /** §3.9.2: a route that is halfway to its timeout gives way to an equally good one. */
  private boolean isFading(Route route) {
    return route.deadline - node.now() <= timeout / 2;
  }

  void lose(Address neighbour) {
    for (Route route : routes.values()) {
      if (route.source.equals(neighbour) || route.nextHop.equals(neighbour)) {
        delete(route);
      }
    }
  }

  void replaceWith(List<TreeEntry> tree) {
    routes.clear();
    routes.put(own.destination, own);
    for (TreeEntry entry : tree) {
      if (!entry.destination().equals(node.address())) {
        Route route = add(Prefix.host(entry.destination()));
        route.source = entry.nextHop();
        route.nextHop = entry.nextHop();
        route.hops = entry.hopLength();
      }
    }
  }

  private Route add(Prefix destination) {
    Route route = new Route(destination);
    routes.put(destination, route);
    lengths |= 1L << destination.length();
    return route;
  }

  /** §3.8. The deletion process starts only once, so more bad news does not prolong it. */
  private void delete(Route route) {
    if (route.isValid() && route.hops > 0) {
      route.hops = RipEntry.INFINITY;
      expireIn(route, garbage);
      flag(route);
    }
  }

  private void flag(Route route) {
    route.changed = true;
    onChange.run();
  }

  private void expireIn(Route route, long delay) {
    route.deadline = node.now() + delay;
    sweepBy(route.deadline);
  }

  /** One timer serves all routes, since refreshing a route only ever postpones its deadline. */
  private void sweepBy(long deadline) {
    if (deadline < nextSweep) {
      nextSweep = deadline;
      sweeper.cancel();
      sweeper = node.at(deadline, this::sweep);
    }
  }

  private void sweep() {
    long now = node.now();
    routes.values().removeIf(route -> !route.isValid() && route.deadline <= now);
    long earliest = Route.NEVER;
    for (Route route : routes.values()) {
      if (route.deadline <= now) {
        delete(route);
      }
      earliest = Math.min(earliest, route.deadline);
    }
    nextSweep = Route.NEVER;
    sweepBy(earliest);
  }

  List<RouteView> view() {
    return routes.values().stream()
        .filter(route -> route.isValid() && route.hops > 0)
        .map(route -> new RouteView(route.destination.address(), route.nextHop, route.hops))
        .sorted(Comparator.comparing(RouteView::destination))
        .toList();
  }
}
