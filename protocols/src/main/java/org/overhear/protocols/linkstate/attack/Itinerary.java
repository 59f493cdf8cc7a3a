package org.overhear.protocols.linkstate.attack;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.linkstate.api.LinkStateContext;
import org.overhear.wire.Address;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.Packet;
import org.overhear.wire.monitor.MonitorCodec;
import org.overhear.wire.monitor.MonitorMessage;
import org.overhear.wire.monitor.Traced;

/** Where a packet is meant to go from here. */
final class Itinerary {
  private Itinerary() {}

  /** By its source route if it has one, or else by this node's path. Address.ANY if nowhere. */
  static Address nextHop(Context context, Packet packet) {
    List<Address> ahead =
        packet.protocol() == MonitorCodec.PROTOCOL
            ? ahead(packet)
            : LinkStateContext.of(context).path(packet.destination());
    return ahead.stream()
        .filter(node -> !node.equals(context.node().address()))
        .findFirst()
        .orElse(Address.ANY);
  }

  private static List<Address> ahead(Packet packet) {
    return open(packet) instanceof Traced traced ? traced.ahead() : List.of();
  }

  static @Nullable MonitorMessage open(Packet packet) {
    try {
      return MonitorCodec.decode(packet.payload());
    } catch (MalformedPacket rejected) {
      return null;
    }
  }
}
