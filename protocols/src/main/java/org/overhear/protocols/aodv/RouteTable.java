package org.overhear.protocols.aodv;

import io.netty.util.collection.IntObjectHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overhear.core.agent.RouteView;
import org.overhear.core.node.Node;
import org.overhear.wire.Address;

/** A node's routes. An entry ages when it is looked at, so none needs a timer. */
final class RouteTable {
  /** Bounds that only forged messages reach. */
  static final int MAX_NEIGHBOURS = 1024;

  private static final int MAX_HOSTS = 1 << 16;
  private static final int MAX_SUBNETS = 256;

  private final Node node;
  private final long deletePeriod;
  private final IntObjectHashMap<Route> hosts = new IntObjectHashMap<>();
  private final List<Route> subnets = new ArrayList<>(0);
  private final Renewals renewals = new Renewals();
  private long nextSweep;

  RouteTable(Node node, long deletePeriod) {
    this.node = node;
    this.deletePeriod = deletePeriod;
  }

  /** A host's entry, active or not. */
  @Nullable Route find(Address destination) {
    Route route = hosts.get(destination.bits());
    if (route != null && isGone(route)) {
      hosts.remove(destination.bits());
      return null;
    }
    return route;
  }

  /** The active route that data for a host takes, by longest prefix (§7). */
  @Nullable Route active(Address destination) {
    Route best = find(destination);
    if (best != null && best.valid) {
      return best;
    }
    best = null;
    for (Route subnet : subnets) {
      if (!isGone(subnet)
          && subnet.valid
          && covers(subnet, destination)
          && (best == null || subnet.prefixSize > best.prefixSize)) {
        best = subnet;
      }
    }
    return best;
  }

  private static boolean covers(Route subnet, Address host) {
    return host.prefix(subnet.prefixSize).equals(subnet.destination);
  }

  /** A host's entry, new and inactive if there was none. A full table does not keep a new one. */
  Route entry(Address destination) {
    Route route = find(destination);
    if (route == null) {
      sweepNowAndThen();
      route = new Route(destination, 0);
      if (hosts.size() < MAX_HOSTS) {
        hosts.put(destination.bits(), route);
      }
    }
    return route;
  }

  /** §6.5 and §6.7: a neighbour was heard, so there is a route of one hop to it. */
  void heardDirectly(Address neighbour, long expiry) {
    if (!renewals.renew(neighbour, node.now(), expiry)) {
      Route route = entry(neighbour);
      route.heardDirectly(expiry);
      if (hosts.size() < MAX_HOSTS) {
        renewals.keep(route, node.now());
      }
    }
  }

  Route subnetEntry(Address member, int prefixSize) {
    subnets.removeIf(this::isGone);
    for (Route subnet : subnets) {
      if (subnet.prefixSize == prefixSize && covers(subnet, member)) {
        return subnet;
      }
    }
    Route subnet = new Route(member.prefix(prefixSize), prefixSize);
    if (subnets.size() < MAX_SUBNETS) {
      subnets.add(subnet);
    }
    return subnet;
  }

  /** The active routes with this next hop. */
  List<Route> through(Address neighbour) {
    List<Route> found = new ArrayList<>();
    for (Iterable<Route> routes : List.of(hosts.values(), subnets)) {
      for (Route route : routes) {
        if (route.leadsThrough(neighbour) && isUnexpired(route)) {
          found.add(route);
        }
      }
    }
    found.sort(Comparator.comparing(route -> route.destination));
    return found;
  }

  /** The active routes through a neighbour that an address in its error stands for. */
  List<Route> through(Address neighbour, Address reported) {
    List<Route> found = new ArrayList<>(1);
    Route host = find(reported);
    if (host != null && host.leadsThrough(neighbour)) {
      found.add(host);
    }
    for (Route subnet : subnets) {
      if (!isGone(subnet)
          && subnet.leadsThrough(neighbour)
          && subnet.destination.equals(reported)) {
        found.add(subnet);
      }
    }
    return found;
  }

  void invalidate(Route route) {
    route.invalidate(node.now() + deletePeriod);
  }

  private boolean isUnexpired(Route route) {
    renewals.settle(route);
    return node.now() < route.lifetime;
  }

  /** Brings an entry up to date, and says whether it is past deletion. */
  private boolean isGone(Route route) {
    if (isUnexpired(route)) {
      return false;
    }
    if (route.valid) {
      route.invalidate(route.lifetime + deletePeriod);
      route.clearPrecursors();
    }
    return node.now() >= route.lifetime;
  }

  private void sweepNowAndThen() {
    if (node.now() >= nextSweep) {
      nextSweep = node.now() + deletePeriod;
      for (Route route : new ArrayList<>(hosts.values())) {
        find(route.destination);
      }
    }
  }

  List<RouteView> view() {
    return hosts.values().stream()
        .filter(route -> route.valid && isUnexpired(route))
        .map(route -> new RouteView(route.destination, route.nextHop(), route.hops))
        .sorted(Comparator.comparing(RouteView::destination))
        .toList();
  }
}
