package org.overhear.testbeds.fuzz.node;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.dissect.Families;
import org.overhear.wire.dissect.Family;
import org.overhear.wire.ip.Udp;
import org.overhear.wire.ip.UdpCodec;
import org.overhear.wire.layout.Field;

/** A packet as the message in it, which can be changed with the UDP around it kept right. */
record Datagram(Packet packet, @Nullable Family family) {
  Datagram(Packet packet) {
    this(packet, Families.of(packet).orElse(null));
  }

  private boolean inUdp() {
    return packet.protocol() == Packet.UDP && packet.payload().length() >= UdpCodec.HEADER_LENGTH;
  }

  Bytes message() {
    return packet.payload().slice(inUdp() ? UdpCodec.HEADER_LENGTH : 0);
  }

  List<Field> fields() {
    return family == null ? List.of() : family.fields(message());
  }

  Packet with(Bytes message) {
    if (!inUdp()) {
      return packet.withPayload(message);
    }
    Udp udp = new Udp(packet.payload().u16(0), packet.payload().u16(2), message);
    return packet.withPayload(UdpCodec.encode(udp, packet.source(), packet.destination()));
  }

  Packet withChecksums(Bytes message) {
    return with(family == null ? message : family.withChecksums(message));
  }

  Packet between(Address source, Address destination) {
    return new Datagram(packet.withAddresses(source, destination), family).with(message());
  }
}
