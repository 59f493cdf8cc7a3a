package org.overhear.protocols.aodv;

import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Node;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.aodv.AodvCodec;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.ip.Ipv4Codec;
import org.overhear.wire.ip.Udp;
import org.overhear.wire.ip.UdpCodec;

/** AODV messages into and out of UDP. */
final class Datagrams {
  static final int MAX_MESSAGE_LENGTH = 0xFFFF - Ipv4Codec.HEADER_LENGTH - UdpCodec.HEADER_LENGTH;

  private Datagrams() {}

  /** A datagram for the envelope's message, which is encoded already. */
  static Packet seal(Envelope<?> envelope, Bytes message, Node sender) {
    Udp udp = new Udp(AodvMessage.PORT, AodvMessage.PORT, message);
    Packet packet =
        sender.control(
            envelope.to(),
            envelope.ttl(),
            Packet.UDP,
            UdpCodec.encode(udp, envelope.from(), envelope.to()));
    return packet.source().equals(envelope.from())
        ? packet
        : packet.withAddresses(envelope.from(), envelope.to());
  }

  static @Nullable Envelope<AodvMessage> open(Packet packet) {
    if (!UdpCodec.isFor(AodvMessage.PORT, packet) || packet.source().isGroup()) {
      return null;
    }
    AodvMessage message = AodvCodec.decode(UdpCodec.decode(packet.payload()).payload());
    return UdpCodec.hasGoodChecksum(packet)
        ? new Envelope<>(packet.source(), packet.destination(), packet.ttl(), message)
        : null;
  }
}
