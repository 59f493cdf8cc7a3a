package org.overhear.protocols.rip.api;

import java.util.Optional;
import java.util.function.Function;
import org.overhear.core.node.Hop;
import org.overhear.core.node.Node;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.Packet;
import org.overhear.wire.ip.Udp;
import org.overhear.wire.ip.UdpCodec;
import org.overhear.wire.rip.RipCodec;
import org.overhear.wire.rip.RipMessage;
import org.overhear.wire.rip.TreeCodec;
import org.overhear.wire.rip.TreeMessage;

/** RIP and tree messages into and out of UDP. */
public final class Datagrams {
  private Datagrams() {}

  /** A datagram for a neighbour has a TTL of 1; the answer to a query may have far to go. */
  public static Packet of(Envelope envelope, Node sender) {
    Udp udp = new Udp(RipMessage.PORT, envelope.port(), RipCodec.encode(envelope.message()));
    int ttl = envelope.port() == RipMessage.PORT ? 1 : 64;
    return datagram(envelope.from(), envelope.to(), ttl, udp, sender);
  }

  public static Packet of(Address from, Address to, int ttl, TreeMessage message, Node sender) {
    return of(from, to, ttl, TreeCodec.encode(message), sender);
  }

  /** A datagram for a tree message that is encoded already. */
  public static Packet of(Address from, Address to, int ttl, Bytes treeMessage, Node sender) {
    return datagram(
        from, to, ttl, new Udp(TreeMessage.PORT, TreeMessage.PORT, treeMessage), sender);
  }

  private static Packet datagram(Address from, Address to, int ttl, Udp udp, Node sender) {
    return sender
        .control(to, ttl, Packet.UDP, UdpCodec.encode(udp, from, to))
        .withAddresses(from, to);
  }

  /** The RIP message in a frame, if it holds a sound one. */
  public static Optional<Envelope> ripMessage(Hop hop) {
    Packet packet = hop.packet();
    return open(
        RipMessage.PORT,
        packet,
        udp ->
            new Envelope(
                packet.source(),
                packet.destination(),
                hop.from(),
                udp.sourcePort(),
                RipCodec.decode(udp.payload())));
  }

  /** The tree message in a datagram, if it holds a sound one. */
  public static Optional<TreeMessage> treeMessage(Packet packet) {
    return open(TreeMessage.PORT, packet, udp -> TreeCodec.decode(udp.payload()));
  }

  private static <T> Optional<T> open(int port, Packet packet, Function<Udp, T> decoder) {
    if (packet.isData() || !UdpCodec.isFor(port, packet) || packet.source().isGroup()) {
      return Optional.empty();
    }
    try {
      Udp udp = UdpCodec.decode(packet.payload());
      return UdpCodec.hasGoodChecksum(packet) ? Optional.of(decoder.apply(udp)) : Optional.empty();
    } catch (MalformedPacket rejected) {
      return Optional.empty();
    }
  }
}
