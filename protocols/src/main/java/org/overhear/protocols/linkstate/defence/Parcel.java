package org.overhear.protocols.linkstate.defence;

import java.util.List;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;
import org.overhear.wire.monitor.Stamp;
import org.overhear.wire.monitor.Traced;

/** A data packet's IP header, and what it carries or is about to. */
record Parcel(Packet packet, Traced traced) {
  /** Enough of a signature to tell its stamp from all others, once it has been verified. */
  static long tag(Stamp stamp) {
    return stamp.signature().length() < Long.BYTES ? 0 : stamp.signature().i64(0);
  }

  long tag() {
    return tag(traced.newest());
  }

  Address destination() {
    return packet.destination();
  }

  Parcel unstamped() {
    return new Parcel(packet, traced.unstamped());
  }

  /** The source's packet as its next attempt, without a history. */
  Parcel again() {
    return new Parcel(
        packet, traced.with(traced.name().withAttempt(traced.name().attempt() + 1), List.of()));
  }

  /** Whether the newest stamp follows a reactive broadcast, so that other copies may be about. */
  boolean followsBroadcast() {
    int stamps = traced.history().size();
    return stamps > 1 && traced.history().get(stamps - 2).reactive();
  }
}
