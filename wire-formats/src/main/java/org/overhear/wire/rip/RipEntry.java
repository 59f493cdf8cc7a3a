package org.overhear.wire.rip;

import org.overhear.wire.Address;

/**
 * A route entry, RFC 2453 §4. In version 1 the tag, mask and next hop are zero.
 *
 * <pre>
 * byte 0        2     4         8      12         16       20
 *      | family | tag | address | mask | next hop | metric |
 * </pre>
 */
public record RipEntry(
    int family, int tag, Address address, Address mask, Address nextHop, int metric) {
  public static final int IPV4 = 2;
  public static final int INFINITY = 16;

  /** The one entry of a request for the whole table, §3.9.1. */
  public static final RipEntry WHOLE_TABLE =
      new RipEntry(0, 0, Address.ANY, Address.ANY, Address.ANY, INFINITY);

  /** A route to one address, by way of the sender. */
  public static RipEntry host(Address address, int metric) {
    return new RipEntry(IPV4, 0, address, Address.BROADCAST, Address.ANY, metric);
  }

  public RipEntry withMetric(int newMetric) {
    return new RipEntry(family, tag, address, mask, nextHop, newMetric);
  }
}
