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
      case 32 -> "frq";
      case 33 -> "frp";
      case 34 -> "black-hole-alarm";
      case 35 -> "trreq";
      case 36 -> "trrep";
      case 37 -> "neighbour-solicitation";
      case 38 -> "neighbour-reply";
      case 39 -> "neighbour-verification";
      case 40 -> "route-delegation";
      case 64 -> "data-receipt";
      case 65 -> "complaint";
      default -> "aodv-" + type;
    };
  }
}
