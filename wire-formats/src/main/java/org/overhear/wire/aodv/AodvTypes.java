package org.overhear.wire.aodv;

import org.overhear.wire.Packet;
import org.overhear.wire.ip.UdpCodec;

/** Names AODV messages as results and decoded captures do. */
public final class AodvTypes {
  private AodvTypes() {}

  /** The type of the message in a datagram, or {@code other} if it holds none. */
  public static String of(Packet packet) {
    if (!UdpCodec.isFor(AodvMessage.PORT, packet)
        || packet.payload().length() == UdpCodec.HEADER_LENGTH) {
      return "other";
    }
    int type = packet.payload().u8(UdpCodec.HEADER_LENGTH);
    return switch (type) {
      case 1 -> "rreq";
      case 2 -> packet.destination().isGroup() ? "hello" : "rrep";
      case 3 -> "rerr";
      case 4 -> "rrep-ack";
      default -> "aodv-" + type;
    };
  }
}
