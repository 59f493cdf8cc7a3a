package org.overhear.protocols.linkstate.defence;

import java.util.List;
import java.util.Map;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.protocols.linkstate.api.Arc;
import org.overhear.wire.Address;
import org.overhear.wire.monitor.PacketName;
import org.overhear.wire.monitor.Receipt;

/**
 * A source's last line of defence: it sends a packet again until it has a receipt, and makes the
 * links of each failed route dearer for itself. That needs no culprit, so it works against
 * colluders, who can hide a loss from every watcher.
 */
final class Retransmitter {
  private static final int MAX_KEPT = 1024;
  private static final int MAX_LINKS = 1 << 14;

  /** How often a packet without a route looks for one, and for how long it is kept at most. */
  private static final long ROUTE_POLL = Post.SECOND;

  private static final long LIFETIME = 60 * Post.SECOND;
  private static final long LONGEST_TIMEOUT = 30 * Post.SECOND;

  /** A surcharge halves in this time, and keeps this share of itself with each receipt. */
  private static final long HALF_LIFE = 120 * Post.SECOND;

  private static final double KEPT_ON_SUCCESS = 0.9;
  private static final double HIGHEST_SURCHARGE = 1024;

  /** Retransmissions are earned mostly by receipts, so that they cannot feed congestion. */
  private static final double MAX_CREDIT = 100;

  private static final double CREDIT_PER_PACKET = 0.1;

  private static final class Kept {
    Parcel parcel;
    List<Address> route;
    long sent;

    Kept(Parcel parcel, List<Address> route, long sent) {
      this.parcel = parcel;
      this.route = route;
      this.sent = sent;
    }
  }

  private final Post post;
  private final Courier courier;
  private final long shortestTimeout;
  private final int attempts;
  private final Map<PacketName, Kept> kept = new BoundedMap<>(MAX_KEPT);

  /** In multiples of the cost of an ordinary link. */
  private final Map<Long, Double> surcharges = new BoundedMap<>(MAX_LINKS);

  private double ordinaryCost = 1;
  private double credit = MAX_CREDIT;
  private long roundTrip;

  Retransmitter(Post post, Courier courier) {
    this.post = post;
    this.courier = courier;
    shortestTimeout = post.options.get(Post.ACK_TIMEOUT).toNanos();
    attempts = post.options.getInt(Hardened.ATTEMPTS);
  }

  void start() {
    post.after(HALF_LIFE, this::forgive);
  }

  private void forgive() {
    if (!surcharges.isEmpty()) {
      surcharges.replaceAll((link, surcharge) -> surcharge / 2);
      surcharges.values().removeIf(Retransmitter::isNegligible);
      post.linkState.topologyChanged();
    }
    start();
  }

  private static boolean isNegligible(double surcharge) {
    return surcharge < 0.1;
  }

  /** A link that claims to be cheap pays as an ordinary one does. */
  double surcharge(Arc arc) {
    return surcharges.getOrDefault(Post.link(arc.from(), arc.to()), 0.0)
        * Math.max(arc.cost(), ordinaryCost);
  }

  void keep(Parcel unstamped, List<Address> route) {
    credit = Math.min(MAX_CREDIT, credit + CREDIT_PER_PACKET);
    PacketName name = unstamped.traced().name();
    kept.put(name, new Kept(unstamped, route, post.node.now()));
    await(name, route);
  }

  private long timeout() {
    return Math.max(shortestTimeout, Math.min(LONGEST_TIMEOUT, 2 * roundTrip));
  }

  private void await(PacketName name, List<Address> route) {
    post.after(route.isEmpty() ? ROUTE_POLL : timeout(), () -> timeOut(name));
  }

  private void timeOut(PacketName name) {
    Kept packet = kept.get(name);
    if (packet == null) {
      return;
    }
    boolean wasSent = !packet.route.isEmpty();
    if (wasSent && post.node.now() - packet.sent < timeout()) {
      post.node.at(packet.sent + timeout(), () -> timeOut(name));
      return;
    }
    if (wasSent) {
      blame(packet.route);
      packet.parcel = packet.parcel.again();
    }
    int attempt = packet.parcel.traced().name().attempt();
    if (attempt >= attempts || !post.isWithin(LIFETIME, name.born())) {
      kept.remove(name);
      return;
    }
    List<Address> route =
        attempt > 0 && credit < 1 ? List.of() : post.linkState.path(packet.parcel.destination());
    packet.route = courier.canTake(packet.parcel, route) ? route : List.of();
    if (!packet.route.isEmpty()) {
      if (attempt > 0) {
        credit--;
        post.count("data.resent");
      }
      packet.sent = post.node.now();
      courier.sendBy(packet.parcel, route);
    }
    await(name, packet.route);
  }

  private void blame(List<Address> route) {
    ordinaryCost = post.linkState.linkTo(route.get(0)).cost();
    Address from = post.self;
    for (Address to : route) {
      surcharges.merge(
          Post.link(from, to), 1.0, (old, one) -> Math.min(HIGHEST_SURCHARGE, 2 * old + one));
      from = to;
    }
    post.linkState.topologyChanged();
  }

  void receipted(Receipt receipt) {
    PacketName name = receipt.name().withAttempt(0);
    Kept packet = kept.get(name);
    List<Address> path = receipt.path();
    if (packet == null || !path.get(path.size() - 1).equals(packet.parcel.destination())) {
      return;
    }
    kept.remove(name);
    boolean latest = receipt.name().equals(packet.parcel.traced().name());
    long taken = latest ? post.node.now() - packet.sent : post.clock() - name.born();
    roundTrip = Math.max(taken, roundTrip + (taken - roundTrip) / 8);
    // A slow receipt means queues, which more copies would only lengthen.
    credit = taken > shortestTimeout ? credit / 2 : Math.min(MAX_CREDIT, credit + 1);
    for (int i = 1; i < path.size() && !surcharges.isEmpty(); i++) {
      surcharges.computeIfPresent(
          Post.link(path.get(i - 1), path.get(i)), (link, old) -> old * KEPT_ON_SUCCESS);
    }
  }
}
