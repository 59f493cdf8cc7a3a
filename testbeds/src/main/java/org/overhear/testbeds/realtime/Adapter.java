package org.overhear.testbeds.realtime;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.Packet;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.ip.Ipv4Codec;
import org.overhear.wire.ip.UdpCodec;
import org.overhear.wire.link.EthernetCodec;
import org.overhear.wire.link.EthernetFrame;
import org.overhear.wire.link.MacAddress;
import org.overhear.wire.ospf.OspfPacket;
import org.overhear.wire.rip.GroupReport;
import org.overhear.wire.rip.RipMessage;

/**
 * Lets an unmodified device live among emulated nodes. They have no ARP, derive link addresses from
 * IP addresses, and tell routing traffic from data by its type of service.
 */
final class Adapter {
  private static final int ARP = 0x0806;
  private static final Bytes ARP_REQUEST = Bytes.fromHex("0001 0800 06 04 0001");
  private static final Bytes ARP_REPLY = Bytes.fromHex("0001 0800 06 04 0002");
  private static final int ARP_LENGTH = 28;

  private final Address node;
  private final Consumer<Bytes> toDevice;
  private @Nullable MacAddress device;

  Adapter(Address node, Consumer<Bytes> toDevice) {
    this.node = node;
    this.toDevice = toDevice;
  }

  /** Passes on an emulated frame, readdressed to the device's own link address. */
  void deliver(Bytes frame) {
    MacAddress receiver = device;
    toDevice.accept(
        receiver == null || !MacAddress.read(frame, 0).equals(MacAddress.of(node))
            ? frame
            : Bytes.build(MacAddress.LENGTH, receiver::writeTo)
                .concat(frame.slice(MacAddress.LENGTH)));
  }

  /** The device's frame as the emulated nodes should get it, if it concerns them. */
  Optional<EthernetFrame> accept(Bytes datagram) {
    try {
      EthernetFrame frame = EthernetCodec.decode(datagram);
      device = frame.source();
      if (frame.etherType() == ARP) {
        answer(frame);
      }
      return frame.etherType() == EthernetFrame.IPV4 ? translate(frame) : Optional.empty();
    } catch (MalformedPacket rejected) {
      return Optional.empty();
    }
  }

  private Optional<EthernetFrame> translate(EthernetFrame frame) {
    Packet packet = Ipv4Codec.decode(frame.payload());
    if (packet.protocol() == GroupReport.PROTOCOL || !Ipv4Codec.hasGoodChecksum(frame.payload())) {
      return Optional.empty();
    }
    Bytes datagram = isRouting(packet) ? Ipv4Codec.encode(asControl(packet)) : frame.payload();
    return Optional.of(
        new EthernetFrame(frame.destination(), MacAddress.of(node), EthernetFrame.IPV4, datagram));
  }

  private static boolean isRouting(Packet packet) {
    return packet.protocol() == OspfPacket.PROTOCOL
        || UdpCodec.isFor(RipMessage.PORT, packet)
        || UdpCodec.isFor(AodvMessage.PORT, packet);
  }

  private static Packet asControl(Packet packet) {
    return new Packet(
        packet.source(),
        packet.destination(),
        packet.protocol(),
        packet.ttl(),
        Packet.NETWORK_CONTROL,
        packet.identification(),
        packet.fragmentation(),
        packet.options(),
        packet.payload());
  }

  /** RFC 826. A device that probes for or announces an address of its own gets no answer. */
  private void answer(EthernetFrame frame) {
    Bytes request = frame.payload();
    MalformedPacket.requireLength(request, ARP_LENGTH, "ARP message");
    Address asker = request.address(14);
    Address wanted = request.address(24);
    boolean aboutItself = asker.equals(Address.ANY) || wanted.equals(asker) || wanted.equals(node);
    if (request.slice(0, 8).equals(ARP_REQUEST) && !aboutItself) {
      MacAddress owner = MacAddress.of(wanted);
      Bytes reply =
          Bytes.build(
              ARP_LENGTH,
              out -> {
                ARP_REPLY.writeTo(out);
                owner.writeTo(out);
                out.writeInt(wanted.bits());
                request.slice(8, 18).writeTo(out);
              });
      toDevice.accept(EthernetCodec.encode(new EthernetFrame(frame.source(), owner, ARP, reply)));
    }
  }
}
