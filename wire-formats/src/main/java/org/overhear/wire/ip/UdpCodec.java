package org.overhear.wire.ip;

import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.Packet;

/**
 * UDP, RFC 768. The checksum covers the IP addresses too.
 *
 * <pre>
 * byte 0             2                  4        6          8
 *      | source port | destination port | length | checksum | payload
 * </pre>
 */
public final class UdpCodec {
  public static final int HEADER_LENGTH = 8;
  public static final int CHECKSUM_OFFSET = 6;

  private UdpCodec() {}

  public static Bytes encode(Udp udp, Address source, Address destination) {
    int length = HEADER_LENGTH + udp.payload().length();
    int checksum =
        InternetChecksum.finish(
            pseudoHeaderSum(source, destination, length)
                + udp.sourcePort()
                + udp.destinationPort()
                + length
                + InternetChecksum.sum(udp.payload()));
    return Bytes.build(
        length,
        out -> {
          out.writeShort(udp.sourcePort()).writeShort(udp.destinationPort()).writeShort(length);
          // Zero would mean "no checksum".
          out.writeShort(checksum == 0 ? 0xFFFF : checksum);
          udp.payload().writeTo(out);
        });
  }

  /** Decodes whatever the checksum says. */
  public static Udp decode(Bytes in) {
    MalformedPacket.requireLength(in, HEADER_LENGTH, "UDP header");
    int length = in.u16(4);
    if (length < HEADER_LENGTH) {
      throw new MalformedPacket("UDP length " + length + " is below 8", 4);
    }
    MalformedPacket.requireLength(in, length, "UDP datagram");
    return new Udp(in.u16(0), in.u16(2), in.slice(HEADER_LENGTH, length));
  }

  /** Whether {@code packet} is a whole UDP datagram for {@code port}. */
  public static boolean isFor(int port, Packet packet) {
    return packet.protocol() == Packet.UDP
        && !Fragments.isFragment(packet)
        && packet.payload().length() >= HEADER_LENGTH
        && packet.payload().u16(2) == port;
  }

  /** Whether a datagram that {@link #decode} accepts has a correct checksum, or none. */
  public static boolean hasGoodChecksum(Packet packet) {
    Bytes in = packet.payload();
    int length = in.u16(4);
    long sum = pseudoHeaderSum(packet.source(), packet.destination(), length);
    return in.u16(CHECKSUM_OFFSET) == 0
        || InternetChecksum.finish(sum + InternetChecksum.sum(in.slice(0, length))) == 0;
  }

  private static long pseudoHeaderSum(Address source, Address destination, int length) {
    return Integer.toUnsignedLong(source.bits())
        + Integer.toUnsignedLong(destination.bits())
        + Packet.UDP
        + length;
  }
}
