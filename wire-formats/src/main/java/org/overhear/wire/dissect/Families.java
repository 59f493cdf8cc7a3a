package org.overhear.wire.dissect;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overhear.wire.Packet;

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
