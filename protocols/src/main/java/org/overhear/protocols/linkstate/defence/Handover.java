package org.overhear.protocols.linkstate.defence;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overhear.wire.Address;
import org.overhear.wire.monitor.Stamp;

/** A packet that was given to a neighbour, and what has been heard of it since. */
class Handover {
  static final long NEVER = -1;

  final Address neighbour;
  final Parcel parcel;

  /** When the neighbour got it, and when it was heard to forward it. */
  long handed = NEVER;

  long heard = NEVER;

  /** Whether a receipt has shown that it arrived by way of the neighbour. */
  boolean confirmed;

  /** The neighbour's stamp, once heard. */
  @Nullable Stamp stamp;

  Handover(Address neighbour, Parcel parcel) {
    this.neighbour = neighbour;
    this.parcel = parcel;
  }

  /** Not so a destination, a node that runs out of TTL, or one that may get the packet twice. */
  boolean mustBeForwarded() {
    return !neighbour.equals(parcel.destination())
        && parcel.packet().ttl() > 1
        && !parcel.followsBroadcast();
  }

  /** Whether a path, as in a receipt, shows that the packet went on and arrived. */
  boolean isConfirmedBy(List<Address> path) {
    int next = parcel.traced().history().size();
    return next < path.size()
        && path.get(next).equals(neighbour)
        && path.get(path.size() - 1).equals(parcel.destination());
  }
}
