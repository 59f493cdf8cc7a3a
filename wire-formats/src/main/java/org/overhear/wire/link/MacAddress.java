package org.overhear.wire.link;

import io.netty.buffer.ByteBuf;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;

/** A 48-bit link address. There is no ARP: host a.b.c.d is 02:00:a:b:c:d. */
public record MacAddress(long bits) {
  public static final int LENGTH = 6;
  public static final MacAddress BROADCAST = new MacAddress(0xFFFF_FFFF_FFFFL);

  private static final HexFormat COLONS = HexFormat.ofDelimiter(":");
  private static final long LOCAL_PREFIX = 0x0200_0000_0000L;
  private static final long MULTICAST_PREFIX = 0x0100_5E00_0000L;

  /** The link address of a host, or of a multicast group by RFC 1112 §6.4. */
  public static MacAddress of(Address address) {
    if (!address.isGroup()) {
      return new MacAddress(LOCAL_PREFIX | Integer.toUnsignedLong(address.bits()));
    }
    return address.equals(Address.BROADCAST)
        ? BROADCAST
        : new MacAddress(MULTICAST_PREFIX | (address.bits() & 0x7F_FFFF));
  }

  public static MacAddress read(Bytes in, int index) {
    return new MacAddress((long) in.u16(index) << 32 | in.u32(index + 2));
  }

  public void writeTo(ByteBuf out) {
    out.writeShort((int) (bits >> 32)).writeInt((int) bits);
  }

  public boolean isGroup() {
    return (bits >> 40 & 1) != 0;
  }

  /** The host that has this address, or the broadcast address for any group. */
  public Address host() {
    return isGroup() ? Address.BROADCAST : new Address((int) bits);
  }

  @Override
  public String toString() {
    byte[] octets = ByteBuffer.allocate(Long.BYTES).putLong(bits).array();
    return COLONS.formatHex(octets, Long.BYTES - LENGTH, Long.BYTES);
  }
}
