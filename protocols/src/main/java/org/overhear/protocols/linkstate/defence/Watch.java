package org.overhear.protocols.linkstate.defence;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Hop;
import org.overhear.wire.Address;
import org.overhear.wire.monitor.Stamp;
import org.overhear.wire.monitor.Traced;

/**
 * Matches what neighbours are heard to send with what they were given.
 *
 * @param <H> what is kept for each packet
 */
final class Watch<H extends Handover> {
  private final Post post;
  private final Expiring<Long, H> byTag;

  Watch(Post post, long lifetime) {
    this.post = post;
    byTag = new Expiring<>(post.node, lifetime);
  }

  void add(H handover) {
    byTag.put(handover.parcel.tag(), handover);
  }

  @Nullable H find(Parcel parcel) {
    return byTag.get(parcel.tag());
  }

  List<H> all() {
    return byTag.values();
  }

  /** The handover that a packet would be the forwarding of, if that has not been heard yet. */
  @Nullable H awaiting(Traced traced) {
    List<Stamp> history = traced.history();
    H handover = history.size() < 2 ? null : byTag.get(Parcel.tag(history.get(history.size() - 2)));
    return handover != null
            && handover.heard == Handover.NEVER
            && handover.neighbour.equals(traced.newest().signer())
        ? handover
        : null;
  }

  /** What is wrong with the newest stamp of a packet, or with where the packet is being sent. */
  @Nullable Reason faultIn(Hop hop, Traced traced) {
    if (!post.directory.verify(traced.newest(), traced.before(traced.history().size() - 1))) {
      return Reason.ALTERS;
    }
    List<Address> ahead = traced.ahead();
    boolean onRoute =
        !ahead.isEmpty()
            && (traced.newest().reactive() ? hop.to().isGroup() : hop.to().equals(ahead.get(0)));
    return onRoute ? null : Reason.MISROUTES;
  }

  /** Notes the forwarding, provided that nothing but the stamp was added. */
  boolean accept(H handover, Hop hop, Traced traced) {
    boolean faithful =
        hop.packet().destination().equals(handover.parcel.destination())
            && hop.packet().ttl() >= handover.parcel.packet().ttl() - 1
            && traced.unstamped().equals(handover.parcel.traced());
    if (faithful) {
      handover.heard = post.node.now();
      handover.stamp = traced.newest();
      if (handover.handed != Handover.NEVER) {
        byTag.remove(handover.parcel.tag());
      }
    }
    return faithful;
  }
}
