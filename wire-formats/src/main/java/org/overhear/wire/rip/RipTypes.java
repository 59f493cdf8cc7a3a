package org.overhear.wire.rip;

import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.ip.UdpCodec;

/** Names RIP and tree messages as results and decoded captures do. */
public final class RipTypes {
  public static final String UPDATE = "tree-update";
  public static final String SUBMISSION = "tree-submission";
  public static final String FLAG = "validation-flag";
  private static final String OTHER = "other";

  private RipTypes() {}

  /** The type of the message in a datagram, or {@code other} if it holds none. */
  public static String of(Packet packet) {
    if (GroupReport.isIn(packet)) {
      return "igmp-report";
    }
    Bytes udp = packet.payload();
    if (udp.length() <= UdpCodec.HEADER_LENGTH) {
      return OTHER;
    }
    int first = udp.u8(UdpCodec.HEADER_LENGTH);
    if (UdpCodec.isFor(TreeMessage.PORT, packet)) {
      return udp.length() == UdpCodec.HEADER_LENGTH + ValidationFlag.LENGTH
          ? FLAG
          : treeType(first);
    }
    // The answer to a query goes from RIP's port to any other.
    boolean fromRip = udp.u16(0) == RipMessage.PORT && UdpCodec.isFor(udp.u16(2), packet);
    if (!fromRip && !UdpCodec.isFor(RipMessage.PORT, packet)) {
      return OTHER;
    }
    return switch (first) {
      case RipMessage.REQUEST -> "rip-request";
      case RipMessage.RESPONSE -> "rip-response";
      default -> OTHER;
    };
  }

  private static String treeType(int type) {
    return switch (type) {
      case TreeCodec.HELLO -> "tree-hello";
      case TreeCodec.UPDATE -> UPDATE;
      case TreeCodec.SUBMISSION -> SUBMISSION;
      case TreeCodec.VERDICT -> FLAG;
      case TreeCodec.TRAFFIC_REPORT -> "traffic-report";
      case TreeCodec.BEACON -> "trusted-beacon";
      default -> OTHER;
    };
  }
}
