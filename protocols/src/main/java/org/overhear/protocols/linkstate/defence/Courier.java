package org.overhear.protocols.linkstate.defence;

import java.util.List;
import java.util.function.Function;
import org.overhear.core.node.Causes;
import org.overhear.core.node.Hop;
import org.overhear.crypto.Keyring;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.monitor.MonitorCodec;
import org.overhear.wire.monitor.PacketName;
import org.overhear.wire.monitor.Signals;
import org.overhear.wire.monitor.Stamp;
import org.overhear.wire.monitor.Traced;

/** Stamps data and sends it along its source route, or round a link that cannot be used. */
final class Courier {
  /** Routes in one history. Nodes with stale maps could otherwise pass it to and fro. */
  private static final int MAX_ROUTES = 8;

  private static final int MAX_HOPS = 254;
  private static final int MAX_DATAGRAM = 0xFFFF;

  final Vigil vigil;

  private final Post post;
  private final Reports reports;
  private long dropped;
  private long sent;
  private long received;
  private long forwarded;

  Courier(Post post, Reports reports, Function<Courier, Vigil> vigilFor) {
    this.post = post;
    this.reports = reports;
    vigil = vigilFor.apply(this);
  }

  Signals.Counters counters() {
    return new Signals.Counters(dropped, sent, received, forwarded);
  }

  void countReceived() {
    received++;
  }

  /** §4.2: the payload goes under a session key that only the destination can unwrap. */
  void originate(Packet data) {
    sent++;
    Keyring keys = post.context.keys();
    int recipient = data.destination().bits();
    boolean secret = post.has(Part.ENCRYPTION);
    byte[] payload =
        secret ? keys.encrypt(recipient, data.payload().toArray()) : data.payload().toArray();
    Traced traced =
        new Traced(
            new PacketName(post.self, data.identification(), post.clock(), 0),
            data.protocol(),
            Bytes.copyOf(keys.hash(payload)),
            secret ? Bytes.copyOf(keys.wrappedSessionKey(recipient)) : Bytes.EMPTY,
            List.of(),
            Bytes.copyOf(payload));
    Parcel parcel = new Parcel(data.withPayload(Bytes.EMPTY), traced);
    vigil.originated(parcel, replan(parcel, Causes.NO_ROUTE));
  }

  /** Forwards a packet that has passed its checks. */
  void forward(Parcel parcel) {
    List<Address> ahead = parcel.traced().ahead();
    // After a reactive broadcast, a volunteer is not on the route.
    List<Address> rest =
        !ahead.isEmpty() && ahead.get(0).equals(post.self) ? ahead.subList(1, ahead.size()) : ahead;
    if (rest.isEmpty()) {
      drop(parcel, Causes.TAMPERED);
      return;
    }
    forwarded++;
    if (isUsable(rest.get(0))) {
      send(parcel, rest.get(0), false, List.of());
    } else if (!reports.excludes(post.self, rest.get(0)) || !broadcastPast(parcel, rest)) {
      reroute(parcel, Causes.NO_ROUTE);
    }
  }

  boolean isUsable(Address neighbour) {
    return post.linkState.isNeighbour(neighbour) && !reports.excludes(post.self, neighbour);
  }

  /** §4.4.4: when no CTS or ACK comes, try again until the neighbour is gone, then another way. */
  void failed(Hop hop, Parcel parcel) {
    vigil.failed(parcel);
    if (post.linkState.isNeighbour(hop.to())) {
      post.context.send(hop.to(), hop.packet());
    } else {
      reroute(parcel.unstamped(), Causes.LINK_FAILURE);
    }
  }

  private void reroute(Parcel unstamped, String cause) {
    if (post.has(Part.REROUTE)) {
      replan(unstamped, cause);
    } else {
      drop(unstamped, cause);
    }
  }

  /** Sends a packet by our own best path and gives that path, or drops it for the cause. */
  List<Address> replan(Parcel unstamped, String cause) {
    List<Address> route = post.linkState.path(unstamped.destination());
    if (canTake(unstamped, route)) {
      sendBy(unstamped, route);
      return route;
    }
    drop(unstamped, cause);
    return List.of();
  }

  boolean canTake(Parcel unstamped, List<Address> route) {
    return !route.isEmpty()
        && route.size() <= MAX_HOPS
        && unstamped.traced().history().stream().filter(stamp -> !stamp.route().isEmpty()).count()
            < MAX_ROUTES;
  }

  void sendBy(Parcel unstamped, List<Address> route) {
    send(unstamped, route.get(0), false, route);
  }

  /**
   * §4.4.1, the 2-hop reactive mode: any neighbour of the node after the next may take it there.
   *
   * @return whether there is such a node, and the mode is on
   */
  boolean broadcastPast(Parcel unstamped, List<Address> rest) {
    boolean possible = post.has(Part.REACTIVE) && rest.size() > 1 && canTake(unstamped, rest);
    if (possible) {
      post.count("data.reactive");
      send(unstamped, Address.BROADCAST, true, rest.subList(1, rest.size()));
    }
    return possible;
  }

  private void send(Parcel unstamped, Address neighbour, boolean reactive, List<Address> route) {
    Traced before = unstamped.traced();
    Stamp stamp = post.signer.stamp(before.before(before.history().size()), reactive, route);
    Packet header = unstamped.packet();
    if (before.history().size() > MAX_HOPS
        || header.length() - header.payload().length() + before.length() + stamp.length()
            > MAX_DATAGRAM) {
      drop(unstamped, "too-big");
      return;
    }
    Traced traced = before.plus(stamp);
    Packet packet = header.withPayload(MonitorCodec.PROTOCOL, MonitorCodec.encode(traced));
    if (!reactive) {
      vigil.handing(neighbour, new Parcel(packet, traced));
    }
    post.context.send(neighbour, packet);
  }

  private void drop(Parcel unstamped, String cause) {
    dropped++;
    post.node.drop(unstamped.packet(), cause);
    if (!unstamped.traced().history().isEmpty()) {
      vigil.stranded(unstamped.traced().newest().signer());
    }
  }
}
