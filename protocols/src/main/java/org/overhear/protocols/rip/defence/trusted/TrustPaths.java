package org.overhear.protocols.rip.defence.trusted;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.overhear.core.node.Hop;
import org.overhear.core.node.Node;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.protocols.rip.api.Datagrams;
import org.overhear.protocols.rip.api.RipContext;
import org.overhear.protocols.rip.defence.tree.Datagram;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;
import org.overhear.wire.ip.UdpCodec;
import org.overhear.wire.rip.Beacon;
import org.overhear.wire.rip.Beacon.Avoided;
import org.overhear.wire.rip.Sealed;
import org.overhear.wire.rip.TreeMessage;

/**
 * Carries messages to and from the trusted routers without the routing table, which depends on
 * them: up along the beacons, and down along the trail that a router's last message left.
 */
final class TrustPaths {
  static final int TTL = 64;
  private static final int MAX_TRAILS = 1 << 14;

  private static final int MAX_RELAYED = 1024;

  private record Ends(Address trustedRouter, Address member) {}

  private record Trail(Address back, long sequence, long time) {}

  private final Context context;
  private final Node node;
  private final RipContext rip;
  private final Map<Address, Gradient> gradients = new LinkedHashMap<>();
  private final Map<Ends, Trail> trails = new BoundedMap<>(MAX_TRAILS);

  /** Each is passed on once, so that neither a replay nor a loop multiplies it. */
  private final Map<Datagram, Boolean> relayed = new BoundedMap<>(MAX_RELAYED);

  private Set<Avoided> avoided = Set.of();

  TrustPaths(Context context, Duration beaconInterval, Consumer<Address> onWayFound) {
    this.context = context;
    node = context.node();
    rip = RipContext.of(context);
    for (Address router : context.trustedRouters()) {
      gradients.put(
          router, new Gradient(context, router, beaconInterval, () -> onWayFound.accept(router)));
    }
  }

  boolean isTrusted(Address router) {
    return gradients.containsKey(router);
  }

  Address preferred() {
    return alive().stream().findFirst().orElse(context.trustedRouters().get(0));
  }

  /** The trusted routers whose beacons still come, in order of preference. */
  List<Address> alive() {
    return gradients.values().stream()
        .filter(Gradient::isAlive)
        .map(way -> way.trustedRouter)
        .toList();
  }

  void originateBeacon(long round, List<Avoided> links) {
    Objects.requireNonNull(gradients.get(node.address())).originate(round, links);
    gatherAvoided();
  }

  void hear(Beacon beacon, Address from) {
    Gradient gradient = gradients.get(beacon.trustedRouter());
    if (gradient != null) {
      gradient.hear(beacon, from);
      gatherAvoided();
    }
  }

  Stream<Avoided> announced() {
    return gradients.values().stream().flatMap(gradient -> gradient.avoided().stream());
  }

  private void gatherAvoided() {
    Set<Avoided> all = new LinkedHashSet<>();
    announced()
        .forEach(
            link ->
                all.add(
                    link.to().equals(link.from()) ? new Avoided(link.from(), Address.ANY) : link));
    avoided = all;
  }

  /** All that the live trusted routers say to avoid, with suspected routers as if convicted. */
  Set<Avoided> avoided() {
    return avoided;
  }

  void greet(Address neighbour) {
    gradients.values().forEach(gradient -> gradient.greet(neighbour));
  }

  /** Sends a packet of this router's to a trusted one, and says whether there was a way. */
  boolean sendUp(Packet packet, int attempt) {
    Optional<Address> next = upward(packet.destination(), attempt);
    next.ifPresent(neighbour -> rip.sendPaced(neighbour, packet));
    return next.isPresent();
  }

  void sendDown(Packet packet) {
    downward(packet).ifPresent(neighbour -> rip.sendPaced(neighbour, packet));
  }

  /** Notes where a message for a trusted router came from, unless it is a replay. */
  void noteTrail(Hop hop) {
    Packet packet = hop.packet();
    if (isTrusted(packet.destination())
        && Datagrams.treeMessage(packet).orElse(null) instanceof Sealed sealed) {
      Ends ends = new Ends(packet.destination(), packet.source());
      Trail old = trails.get(ends);
      // A relay cannot check the number, so a forged high one must not stand for ever.
      if (old == null
          || sealed.sequence() > old.sequence()
          || node.now() - old.time() > rip.updateInterval().toNanos()) {
        trails.put(ends, new Trail(hop.from(), sealed.sequence(), node.now()));
      }
    }
  }

  /**
   * Passes on another router's packet if it is to or from a trusted one, and says whether it was.
   */
  boolean forward(Packet packet) {
    if (packet.isData()
        || !UdpCodec.isFor(TreeMessage.PORT, packet)
        || !(isTrusted(packet.destination()) || isTrusted(packet.source()))) {
      return false;
    }
    if (relayed.put(Datagram.of(packet), true) != null) {
      return true;
    }
    (isTrusted(packet.destination()) ? upward(packet.destination(), 0) : downward(packet))
        .ifPresent(neighbour -> context.send(neighbour, packet));
    return true;
  }

  private Optional<Address> upward(Address trustedRouter, int attempt) {
    if (rip.isNeighbour(trustedRouter)) {
      return Optional.of(trustedRouter);
    }
    return Objects.requireNonNull(gradients.get(trustedRouter))
        .nextHop(attempt, neighbour -> avoided.contains(new Avoided(neighbour, Address.ANY)))
        .or(() -> rip.nextHop(trustedRouter));
  }

  private Optional<Address> downward(Packet packet) {
    Address member = packet.destination();
    if (isTrusted(member)) {
      return upward(member, 0);
    } else if (rip.isNeighbour(member)) {
      return Optional.of(member);
    }
    return Optional.ofNullable(trails.get(new Ends(packet.source(), member)))
        .map(Trail::back)
        .filter(rip::isNeighbour)
        .or(() -> rip.nextHop(member));
  }
}
