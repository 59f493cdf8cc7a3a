package org.overhear.testbeds.fuzz.parser;

import java.util.List;
import java.util.function.Supplier;
import org.overhear.testbeds.fuzz.engine.Mutator;
import org.overhear.testbeds.fuzz.engine.Violation;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.capture.LinkType;
import org.overhear.wire.dissect.Dissection;
import org.overhear.wire.dissect.Dissector;
import org.overhear.wire.dissect.Family;
import org.overhear.wire.ip.Ipv4Codec;
import org.overhear.wire.layout.Field;

/** The codecs of a family of messages, held against its layout, which was written apart. */
record MessageParser(Family family) implements Parser {
  private static final Address SENDER = Address.parse("10.0.0.2");

  @Override
  public String name() {
    return family.routingProtocol() + "/" + family.name() + "-messages";
  }

  @Override
  public List<Bytes> seeds(Mutator mutator) {
    return mutator.specimens(family);
  }

  @Override
  public Supplier<Bytes> mutants(Bytes input, Mutator mutator) {
    return mutator.mutants(family, input);
  }

  @Override
  public int check(Bytes message) {
    Packet packet = datagram(message);
    Dissection result = Dissector.dissect(packet);
    if (result.error().isEmpty()) {
      if (!result.reencodes()) {
        // Padding and stray bytes may be lost, but only once.
        Bytes encoded = family.reencode(message);
        if (!family.reencode(encoded).equals(encoded)) {
          throw new Violation("a message changes each time that it is decoded and encoded");
        }
      }
      List<Field> fields = result.messageFields();
      Field last = fields.get(fields.size() - 1);
      if (last.offset() + last.length() != packet.length()) {
        throw new Violation("the codec accepts a message that the layout does not fit");
      }
    }
    return Promises.check(result, packet.length());
  }

  @Override
  public Bytes asCapture(Bytes message) {
    return Captures.pcap(LinkType.IPV4, false, List.of(Ipv4Codec.encode(datagram(message))));
  }

  Packet datagram(Bytes message) {
    return family.datagram(SENDER, Address.BROADCAST, 1, message);
  }
}
