package org.overhear.wire.dissect;

import java.util.List;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.ip.Udp;
import org.overhear.wire.ip.UdpCodec;
import org.overhear.wire.layout.FieldReader;
import org.overhear.wire.layout.Layout;

/** The messages of one UDP port or IP protocol: their names, their layout and their codec. */
public abstract class Family {
  private final String name;
  private final int protocol;
  private final int port;
  private final Layout layout;

  Family(String name, int protocol, int port, Layout layout) {
    this.name = name;
    this.protocol = protocol;
    this.port = port;
    this.layout = layout;
  }

  public String name() {
    return name;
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
