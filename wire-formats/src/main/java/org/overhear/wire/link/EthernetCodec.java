package org.overhear.wire.link;

import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;

/**
 * Ethernet II as captures and TAP devices show it: padded to 60 bytes, without the FCS.
 *
 * <pre>
 * byte 0             6        12          14
 *      | destination | source | EtherType | payload | padding
 * </pre>
 */
public final class EthernetCodec {
  public static final int HEADER_LENGTH = 14;

  private static final int MINIMUM_LENGTH = 60;

  private EthernetCodec() {}

  public static Bytes encode(EthernetFrame frame) {
    int length = Math.max(MINIMUM_LENGTH, HEADER_LENGTH + frame.payload().length());
    return Bytes.build(
        length,
        out -> {
          frame.destination().writeTo(out);
          frame.source().writeTo(out);
          out.writeShort(frame.etherType());
          frame.payload().writeTo(out);
          out.writeZero(length - out.writerIndex());
        });
  }

  public static EthernetFrame decode(Bytes in) {
    MalformedPacket.requireLength(in, HEADER_LENGTH, "Ethernet header");
    return new EthernetFrame(
        MacAddress.read(in, 0), MacAddress.read(in, 6), in.u16(12), in.slice(HEADER_LENGTH));
  }
}
