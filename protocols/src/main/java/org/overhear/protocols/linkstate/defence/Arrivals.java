package org.overhear.protocols.linkstate.defence;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Causes;
import org.overhear.core.node.Hop;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.monitor.PacketName;
import org.overhear.wire.monitor.Receipt;
import org.overhear.wire.monitor.Stamp;
import org.overhear.wire.monitor.Traced;

/** Checks the data that is handed to this node, §4.4.3, and opens and acknowledges its own. */
final class Arrivals {
  private static final String REPLAYED = "replayed";

  /** No queue holds a packet for longer, so an older one is a replay. */
  private static final long OLDEST_STAMP = 60 * Post.SECOND;

  private static final int DELIVERIES_REMEMBERED = 1 << 14;

  private final Post post;
  private final Reports reports;
  private final Courier courier;
  private final Expiring<Long, Boolean> seen;
  private final Map<PacketName, Boolean> delivered = new BoundedMap<>(DELIVERIES_REMEMBERED);

  Arrivals(Post post, Reports reports, Courier courier) {
    this.post = post;
    this.reports = reports;
    this.courier = courier;
    seen = new Expiring<>(post.node, OLDEST_STAMP + 2 * post.clockError);
  }

  void receive(Hop hop, Traced traced, Consumer<Hop> next) {
    List<Address> ahead = traced.ahead();
    boolean forUs = !ahead.isEmpty() && ahead.get(0).equals(post.self);
    boolean broadcast = hop.to().isGroup();
    if (broadcast
        && (ahead.isEmpty()
            || !traced.newest().reactive()
            || !(forUs || canVolunteer(traced, ahead.get(0))))) {
      post.node.drop(hop.packet(), Causes.NO_ROUTE);
      return;
    }
    Reason fault = forUs || broadcast ? faultIn(hop.packet(), traced, ahead) : Reason.MISROUTES;
    if (fault != null) {
      courier.vigil.rejected(hop.from(), fault);
      post.node.drop(hop.packet(), Causes.TAMPERED);
    } else if (forUs && post.has(Part.REPLAY_CHECK) && !isFresh(new Parcel(hop.packet(), traced))) {
      post.count("data.replayed");
      post.node.drop(hop.packet(), REPLAYED);
    } else {
      courier.countReceived();
      next.accept(broadcast ? new Hop(hop.from(), post.self, hop.packet()) : hop);
    }
  }

  private boolean canVolunteer(Traced traced, Address target) {
    return courier.isUsable(target)
        && !reports.excludes(traced.newest().signer(), post.self)
        && post.isWithin(OLDEST_STAMP, traced.newest().time());
  }

  private @Nullable Reason faultIn(Packet packet, Traced traced, List<Address> ahead) {
    boolean intact =
        traced.name().source().equals(packet.source())
            && traced.name().identification() == packet.identification()
            && ahead.get(ahead.size() - 1).equals(packet.destination());
    for (int i = 0; intact && i < traced.history().size(); i++) {
      intact = post.directory.verify(traced.history().get(i), traced.before(i));
    }
    if (!intact
        || !traced
            .digest()
            .equals(Bytes.copyOf(post.context.keys().hash(traced.payload().toArray())))) {
      return Reason.ALTERS;
    }
    return post.isFuture(traced.newest().time()) ? Reason.UNSYNCHRONISED : null;
  }

  /** Several volunteers may bring the same broadcast, so its stamp stands for them all. */
  private boolean isFresh(Parcel parcel) {
    Parcel named =
        parcel.followsBroadcast() && !parcel.traced().newest().reactive()
            ? parcel.unstamped()
            : parcel;
    return post.isWithin(OLDEST_STAMP, parcel.traced().newest().time())
        && seen.put(named.tag(), true);
  }

  /** A copy of what was delivered before is acknowledged again, since its source is in doubt. */
  void deliver(Hop hop, Traced traced, Consumer<Hop> next) {
    Optional<Bytes> payload =
        traced.sessionKey().isEmpty()
            ? Optional.of(traced.payload())
            : post.context
                .keys()
                .decrypt(traced.sessionKey().toArray(), traced.payload().toArray())
                .map(Bytes::copyOf);
    if (payload.isEmpty()) {
      post.node.drop(hop.packet(), Causes.TAMPERED);
      return;
    }
    if (post.has(Part.RECEIPTS) && traced.history().size() < 0xFF) {
      List<Address> path = new ArrayList<>();
      for (Stamp stamp : traced.history()) {
        path.add(stamp.signer());
      }
      path.add(post.self);
      acknowledge(post, traced.name(), path);
    }
    if (delivered.put(traced.name().withAttempt(0), true) == null || !post.has(Part.REPLAY_CHECK)) {
      next.accept(hop.with(hop.packet().withPayload(traced.protocol(), payload.get())));
    } else {
      post.node.drop(hop.packet(), REPLAYED);
    }
  }

  static void acknowledge(Post post, PacketName name, List<Address> path) {
    Receipt unsigned = new Receipt(name, post.clock(), path, Bytes.EMPTY);
    post.tellSource(path, unsigned.with(post.signer.sign(unsigned.signed())));
  }
}
