package org.overhear.wire.dissect;

import java.util.ArrayList;
import java.util.List;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.ip.Udp;
import org.overhear.wire.ip.UdpCodec;
import org.overhear.wire.layout.Field;
import org.overhear.wire.layout.FieldReader;
import org.overhear.wire.layout.Layout;

/** The messages of one UDP port or IP protocol: their names, their layout and their codec. */
public abstract class Family {
  private final String name;
  private final String routingProtocol;
  private final int protocol;
  private final int port;
  private final Layout layout;

  Family(String name, String routingProtocol, int protocol, int port, Layout layout) {
    this.name = name;
    this.routingProtocol = routingProtocol;
    this.protocol = protocol;
    this.port = port;
    this.layout = layout;
  }

  public String name() {
    return name;
  }

  /** The name of the routing protocol whose nodes send these messages. */
  public String routingProtocol() {
    return routingProtocol;
  }

  public int protocol() {
    return protocol;
  }

  /** The UDP port, or 0 if the messages lie directly in IP. */
  public int port() {
    return port;
  }

  public Layout layout() {
    return layout;
  }

  /** A message in the datagram in which a node would send it. */
  public Packet datagram(Address source, Address destination, int ttl, Bytes message) {
    Bytes payload =
        port == 0 ? message : UdpCodec.encode(new Udp(port, port, message), source, destination);
    return new Packet(
        source, destination, protocol, ttl, Packet.NETWORK_CONTROL, 0, 0, Bytes.EMPTY, payload);
  }

  /** The fields of a message, as far as the layout fits it. */
  public List<Field> fields(Bytes message) {
    List<Field> fields = new ArrayList<>();
    new FieldReader(message, 0, message.length(), fields).read(layout);
    return fields;
  }

  /** Decodes a message and encodes the value again, or throws {@code MalformedPacket}. */
  public abstract Bytes reencode(Bytes message);

  /** The name under which results count a well-formed message. */
  abstract String typeOf(Packet packet);

  abstract List<MessageType> types();

  /** A well-formed message with its checksums put right, or else the message as it is. */
  public Bytes withChecksums(Bytes message) {
    return message;
  }

  void dissect(Packet packet, Carried part, Dissection result) {
    result.family = this;
    List<FieldReader.CodedPart> inner = result.addMessage(layout, part);
    Bytes encoded = part.decode(this::reencode);
    result.check(part.frame(), inner);
    result.type = typeOf(asEmulated(packet, part));
    examine(part, encoded, result);
  }

  /** Looks over a well-formed message, whose fields are in the result. */
  void examine(Carried part, Bytes encoded, Dissection result) {
    result.compare(part.bytes(), encoded);
  }

  /** Others broadcast to a subnet's address, and answer a query at the port that it came from. */
  private Packet asEmulated(Packet packet, Carried part) {
    Packet addressed =
        part.toGroup() ? packet.withAddresses(packet.source(), Address.BROADCAST) : packet;
    if (port == 0 || UdpCodec.isFor(port, packet)) {
      return addressed;
    }
    Udp udp = new Udp(port, port, part.bytes());
    return addressed.withPayload(UdpCodec.encode(udp, packet.source(), packet.destination()));
  }
}
