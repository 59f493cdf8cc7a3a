package org.overhear.testbeds.conform.play;

import java.util.Map;
import org.overhear.testbeds.input.Words;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.Packet;
import org.overhear.wire.dissect.Dissector;
import org.overhear.wire.dissect.Families;
import org.overhear.wire.ip.Ipv4Codec;
import org.overhear.wire.ip.Udp;
import org.overhear.wire.ip.UdpCodec;
import org.overhear.wire.layout.Field;

/** Changes a packet as someone on the path could: checksums are put right, and signatures not. */
final class Alteration {
  /** Names a field whose last bit is to be inverted. */
  private static final String FLIP = "flip";

  private Alteration() {}

  static Packet apply(Packet original, Map<String, String> changes) {
    Packet packet = original;
    try {
      for (Map.Entry<String, String> change : changes.entrySet()) {
        packet = Ipv4Codec.decode(changed(packet, change.getKey(), change.getValue()));
      }
      return changes.isEmpty() ? packet : withChecksums(packet);
    } catch (MalformedPacket fault) {
      throw new IllegalArgumentException(
          "the change breaks the datagram: " + fault.getMessage() + ". Use < ip for that.", fault);
    }
  }

  private static Bytes changed(Packet packet, String name, String value) {
    if (!name.equals(FLIP)) {
      return field(packet, name).patched(value);
    }
    if (value.equals("payload")) {
      return flipped(Ipv4Codec.encode(packet), packet.length() - 1);
    }
    Field field = field(packet, value);
    return flipped(field.source(), field.offset() + field.length() - 1);
  }

  private static Bytes flipped(Bytes bytes, int index) {
    byte[] copy = bytes.toArray();
    copy[index] ^= 1;
    return Bytes.copyOf(copy);
  }

  private static Field field(Packet packet, String name) {
    return Dissector.dissect(packet)
        .find(name)
        .orElseThrow(
            () -> new Mismatch("the kept packet has no field " + Words.quote(name) + " to change"));
  }

  static Packet withChecksums(Packet packet) {
    if (packet.protocol() == Packet.UDP) {
      Udp udp = UdpCodec.decode(packet.payload());
      return packet.withPayload(UdpCodec.encode(udp, packet.source(), packet.destination()));
    }
    return Families.of(packet)
        .map(family -> packet.withPayload(family.withChecksums(packet.payload())))
        .orElse(packet);
  }
}
