package org.overhear.protocols.linkstate;

import com.google.auto.service.AutoService;
import org.jspecify.annotations.Nullable;
import org.overhear.protocols.api.Options;
import org.overhear.protocols.api.Setup;
import org.overhear.protocols.api.Unworkable;
import org.overhear.protocols.stack.Listed;
import org.overhear.protocols.stack.Protocol;
import org.overhear.protocols.stack.SharedDecoder;
import org.overhear.wire.Packet;
import org.overhear.wire.monitor.MonitorCodec;
import org.overhear.wire.ospf.OspfCodec;
import org.overhear.wire.ospf.OspfPacket;

/** Link state's entry in the catalogue. */
@AutoService(Protocol.class)
public final class LinkStateProtocol extends Listed implements Protocol {
  public LinkStateProtocol() {
    super(
        "link-state",
        "Link-state routing with the packets and flooding of OSPFv2, RFC 2328.",
        Parameters.OPTIONS);
  }

  @Override
  public void check(Options options, Setup setup) {
    Parameters given = new Parameters(options);
    if (given.deadInterval <= given.helloInterval) {
      throw new Unworkable(
          "dead-interval must be longer than hello-interval, or neighbours expire between hellos. Make it three or four times as long.");
    }
  }

  @Override
  public Installer prepare(Options options) {
    Parameters parameters = new Parameters(options);
    SharedDecoder<OspfPacket> decoder = new SharedDecoder<>(LinkStateProtocol::open);
    return host -> new LinkState(host, parameters, decoder);
  }

  /** RFC 2328 §8.2. A router has one address, which is also its id. */
  private static @Nullable OspfPacket open(Packet datagram) {
    if (datagram.protocol() != OspfPacket.PROTOCOL) {
      return null;
    }
    OspfPacket packet = OspfCodec.decode(datagram.payload());
    boolean acceptable =
        packet.area().bits() == 0
            && packet.authentication().type() == 0
            && packet.router().equals(datagram.source())
            && !packet.router().isGroup()
            && OspfCodec.hasGoodChecksum(datagram.payload());
    return acceptable ? packet : null;
  }

  @Override
  public String typeOf(Packet control) {
    return switch (control.protocol()) {
      case OspfPacket.PROTOCOL -> OspfCodec.typeOf(control.payload());
      case MonitorCodec.PROTOCOL -> MonitorCodec.typeOf(control.payload());
      default -> "other";
    };
  }
}
