package org.overhear.wire.dissect;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.overhear.wire.Packet;
import org.overhear.wire.ip.UdpCodec;

/** Every family of messages that has a layout. */
public final class Families {
  public static final List<Family> ALL =
      List.of(
          new AodvFamily(),
          new RipFamily(),
          new TreeFamily(),
          new OspfFamily(),
          new MonitorFamily());

  private Families() {}

  /** The family of the message in a whole datagram that a node sent, if it is of one. */
  public static Optional<Family> of(Packet packet) {
    return ALL.stream()
        .filter(
            family ->
                family.port() == 0
                    ? family.protocol() == packet.protocol()
                    : UdpCodec.isFor(family.port(), packet))
        .findFirst();
  }

  static @Nullable Family onPort(int port) {
    return find(Packet.UDP, port);
  }

  static @Nullable Family inIp(int protocol) {
    return find(protocol, 0);
  }

  private static @Nullable Family find(int protocol, int port) {
    for (Family family : ALL) {
      if (family.protocol() == protocol && family.port() == port) {
        return family;
      }
    }
    return null;
  }
}
