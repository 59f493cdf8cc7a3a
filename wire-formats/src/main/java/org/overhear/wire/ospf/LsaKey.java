package org.overhear.wire.ospf;

import org.overhear.wire.Address;

/** What identifies an LSA through all its instances, RFC 2328 §12.1. */
public record LsaKey(int type, Address id, Address advertiser) implements Comparable<LsaKey> {
  public static final int ROUTER = 1;

  /** An opaque LSA that is flooded through the area, RFC 5250 §3. */
  public static final int AREA_OPAQUE = 10;

  public static LsaKey router(Address router) {
    return new LsaKey(ROUTER, router, router);
  }

  /** RFC 5250 §A.2 divides the id into a byte for the kind and three for the instance. */
  public static LsaKey opaque(int opaqueType, int opaqueId, Address advertiser) {
    return new LsaKey(
        AREA_OPAQUE, new Address(opaqueType << 24 | (opaqueId & 0xFF_FFFF)), advertiser);
  }

  public boolean isOpaque(int opaqueType) {
    return type == AREA_OPAQUE && id.bits() >>> 24 == opaqueType;
  }

  // Written out because flooding looks keys up more often than it does anything else.
  @Override
  public boolean equals(Object other) {
    return other instanceof LsaKey that
        && type == that.type
        && id.bits() == that.id.bits()
        && advertiser.bits() == that.advertiser.bits();
  }

  @Override
  public int hashCode() {
    return advertiser.bits() + 1022 * id.bits() + type;
  }

  @Override
  public int compareTo(LsaKey other) {
    int order = Integer.compare(type, other.type);
    order = order != 0 ? order : advertiser.compareTo(other.advertiser);
    return order != 0 ? order : id.compareTo(other.id);
  }
}
