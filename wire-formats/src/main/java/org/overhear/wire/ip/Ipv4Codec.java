package org.overhear.wire.ip;

import io.netty.buffer.ByteBuf;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.Packet;

/**
 * The IPv4 header, RFC 791 §3.1.
 *
 * <pre>
 * byte 0             1     2        4    6              8     9          10         12       16            20
 *      | version/IHL | TOS | length | id | flags/offset | TTL | protocol | checksum | source | destination | options
 * </pre>
 */
public final class Ipv4Codec {
  public static final int HEADER_LENGTH = 20;
  public static final int CHECKSUM_OFFSET = 10;

  private Ipv4Codec() {}

  public static Bytes encode(Packet packet) {
    return Bytes.build(packet.length(), out -> write(packet, out));
  }

  private static void write(Packet packet, ByteBuf out) {
    int words = (HEADER_LENGTH + packet.options().length()) / 4;
    int first = (0x40 | words) << 24 | packet.typeOfService() << 16 | packet.length();
    int second = packet.identification() << 16 | packet.fragmentation();
    int third = packet.ttl() << 24 | packet.protocol() << 16;
    int source = packet.source().bits();
    int destination = packet.destination().bits();
    long sum = InternetChecksum.sum(packet.options());
    for (int word : new int[] {first, second, third, source, destination}) {
      sum += Integer.toUnsignedLong(word);
    }
    out.writeInt(first).writeInt(second).writeInt(third | InternetChecksum.finish(sum));
    out.writeInt(source).writeInt(destination);
    packet.options().writeTo(out);
    packet.payload().writeTo(out);
  }

  /** Decodes whatever the checksum says, and ignores link padding after the datagram. */
  public static Packet decode(Bytes in) {
    MalformedPacket.requireLength(in, HEADER_LENGTH, "IPv4 header");
    if (in.u8(0) >> 4 != 4) {
      throw new MalformedPacket("IP version is " + (in.u8(0) >> 4) + ", not 4", 0);
    }
    int header = headerLength(in);
    if (header < HEADER_LENGTH) {
      throw new MalformedPacket("IPv4 header length " + header + " is below 20", 0);
    }
    int total = in.u16(2);
    if (total < header) {
      throw new MalformedPacket("IPv4 total length " + total + " is below the header's", 2);
    }
    MalformedPacket.requireLength(in, total, "IPv4 datagram");
    return new Packet(
        in.address(12),
        in.address(16),
        in.u8(9),
        in.u8(8),
        in.u8(1),
        in.u16(4),
        in.u16(6),
        header == HEADER_LENGTH ? Bytes.EMPTY : in.slice(HEADER_LENGTH, header),
        in.slice(header, total));
  }

  /** Whether a datagram that {@link #decode} accepts has a correct header checksum. */
  public static boolean hasGoodChecksum(Bytes in) {
    return InternetChecksum.finish(InternetChecksum.sum(in.slice(0, headerLength(in)))) == 0;
  }

  private static int headerLength(Bytes in) {
    return (in.u8(0) & 0xF) * 4;
  }
}
