package org.overhear.protocols.rip;

import org.jspecify.annotations.Nullable;
import org.overhear.wire.Address;
import org.overhear.wire.rip.RipEntry;

/** A route's destination: a network, a single host, or everything. */
record Prefix(Address address, int length) {
  static Prefix host(Address address) {
    return new Prefix(address, 32);
  }

  /** What an entry names, or null if that is no valid destination (§3.9.2). */
  static @Nullable Prefix of(RipEntry entry) {
    Address address = entry.address();
    int mask = entry.mask().bits();
    int length = mask == 0 ? impliedLength(address) : Integer.bitCount(mask);
    boolean contiguous = mask == 0 || Integer.numberOfLeadingZeros(~mask) == length;
    int net = address.bits() >>> 24;
    boolean unicast = length == 0 || (net != 0 && net != 127 && net < 224);
    return entry.family() == RipEntry.IPV4 && contiguous && unicast
        ? new Prefix(address.prefix(length), length)
        : null;
  }

  /**
   * §3.7: without a mask, an address is the default route, a whole network of its class, or a host.
   */
  private static int impliedLength(Address address) {
    if (address.bits() == 0) {
      return 0;
    }
    int net = address.bits() >>> 24;
    int natural = net < 128 ? 8 : net < 192 ? 16 : 24;
    return address.prefix(natural).equals(address) ? natural : 32;
  }

  Address mask() {
    return Address.BROADCAST.prefix(length);
  }

  /** §4.3: whether a RIP-1 router, which gets no mask, would understand the address rightly. */
  boolean needsNoMask() {
    return impliedLength(address) == length;
  }

  // Written out because the generated pair is slow until the JIT has compiled it.
  @Override
  public boolean equals(Object other) {
    return other instanceof Prefix that && address.equals(that.address) && length == that.length;
  }

  @Override
  public int hashCode() {
    return address.bits() + length;
  }
}
