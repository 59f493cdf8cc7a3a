package org.overhear.protocols.rip;

import org.overhear.wire.Address;
import org.overhear.wire.rip.RipEntry;

/** An entry of the routing table, RFC 2453 §3.5. */
final class Route {
  static final long NEVER = Long.MAX_VALUE;

  final Prefix destination;

  /** The router that advertised it. */
  Address source = Address.ANY;

  Address nextHop = Address.ANY;

  /** Links to the destination, or infinity. It is advertised as one more. */
  int hops = RipEntry.INFINITY;

  int tag;
  boolean changed;

  /** When it times out or, if it is not valid, when it is collected. */
  long deadline = NEVER;

  Route(Prefix destination) {
    this.destination = destination;
  }

  boolean isValid() {
    return hops < RipEntry.INFINITY;
  }

  RipEntry entry() {
    int metric = Math.min(hops + 1, RipEntry.INFINITY);
    return new RipEntry(
        RipEntry.IPV4, tag, destination.address(), destination.mask(), Address.ANY, metric);
  }
}
