package org.overhear.protocols.linkstate.defence;

import org.jspecify.annotations.Nullable;
import org.overhear.wire.Address;
import org.overhear.wire.monitor.Token;

/** A handover as {@code monitor} keeps it. */
final class Observation extends Handover {
  /** Whether we gave the packet, or only heard another give it. */
  final boolean own;

  /** The neighbour's {@link Activity#busy} when it got the packet. */
  long busyBefore;

  @Nullable Token cts;

  /** Whether the drop test has had it. */
  boolean judged;

  /** Whether the neighbour has yet to answer a request for proofs. */
  boolean proofDue;

  Observation(Address neighbour, Parcel parcel, boolean own) {
    super(neighbour, parcel);
    this.own = own;
  }
}
