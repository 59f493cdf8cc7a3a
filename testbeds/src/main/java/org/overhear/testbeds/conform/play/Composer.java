package org.overhear.testbeds.conform.play;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.overhear.core.node.Hop;
import org.overhear.core.spec.Addresses;
import org.overhear.testbeds.conform.script.Term;
import org.overhear.testbeds.conform.script.Vocabulary;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Words;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.Packet;
import org.overhear.wire.dissect.Family;
import org.overhear.wire.dissect.MessageType;
import org.overhear.wire.ip.Ipv4Codec;
import org.overhear.wire.ip.Udp;
import org.overhear.wire.ip.UdpCodec;

/**
 * Makes the packet of one step from its terms, and what is usual for its type where they are
 * silent. It throws {@link IllegalArgumentException} with a message for the script's author.
 */
final class Composer {
  private static final int DISCARD_PORT = 9;
  private static final int DATA_TTL = 64;
  private static final int DATA_SIZE = 32;
  private static final int NET_DIAMETER = 35;

  private final Address node;
  private final Map<String, String> values = new LinkedHashMap<>();

  /** {@code node} is the one that will receive or send the packet. */
  Composer(Address node, List<Term> terms) {
    this.node = node;
    Map<String, Integer> lengths = new HashMap<>();
    for (Term term : terms) {
      if (term instanceof Term.Element element) {
        String prefix = term.name() + "." + (lengths.merge(term.name(), 1, Integer::sum) - 1) + ".";
        element.conditions().forEach(each -> set(each.pathIn(prefix), each.value()));
      } else if (term instanceof Term.Condition condition) {
        set(term.name().equals("ip.ttl") ? "ttl" : term.name(), condition.value());
      }
    }
  }

  private void set(String name, String value) {
    if (values.put(name, value) != null) {
      throw new IllegalArgumentException(name + " is given twice. Keep one.");
    }
  }

  /** The member whose keys are to authenticate the packet. Asked before the packet is made. */
  Optional<Address> signer() {
    return Optional.ofNullable(values.remove(Vocabulary.SIGNER)).map(Address::parse);
  }

  /** What the node's application sends. */
  Packet outgoingData(int usualId) {
    return data(node, Address.parse(required("to", "10.0.0.9")), usualId);
  }

  Hop incoming(String subject, String protocol, Map<String, Hop> kept, int usualId) {
    if (subject.equals(Vocabulary.COPY)) {
      String name = required("of", "NAME");
      Hop original = kept.get(name);
      if (original == null) {
        throw new IllegalArgumentException(
            "no packet is kept as " + Words.quote(name) + ". Add as=NAME to an earlier > step.");
      }
      Address from = address("from", original.from());
      Address to = address("to", original.to());
      return new Hop(from, to, Alteration.apply(original.packet(), values));
    }
    Address from = address("from", Addresses.of(node.equals(Addresses.of(1)) ? 0 : 1));
    return switch (subject) {
      case Vocabulary.IP -> new Hop(from, address("to", node), datagram());
      case Vocabulary.DATA ->
          new Hop(
              from,
              address("to", node),
              data(address("source", from), address("destination", node), usualId));
      case Vocabulary.RAW -> wrap(familyOf(protocol), from, address("to", node), subject, usualId);
      default -> message(MessageType.named(subject).orElseThrow(), from, usualId);
    };
  }

  private Packet datagram() {
    try {
      return Ipv4Codec.decode(hex());
    } catch (MalformedPacket fault) {
      throw new IllegalArgumentException(
          "hex is no IPv4 datagram: " + fault.getMessage() + ". For a message alone, use < raw.",
          fault);
    }
  }

  private Packet data(Address usualSource, Address usualDestination, int usualId) {
    Address source = address("ip.source", usualSource);
    Address destination = address("ip.destination", usualDestination);
    Bytes payload = Bytes.copyOf(new byte[number("size", DATA_SIZE, Limits.PAYLOAD_BYTES)]);
    return new Packet(
        source,
        destination,
        Packet.UDP,
        number("ttl", DATA_TTL, 0xFF),
        0,
        number("ip.id", number("id", usualId, 0xFFFF), 0xFFFF),
        0,
        Bytes.EMPTY,
        UdpCodec.encode(udp(DISCARD_PORT, payload), source, destination));
  }

  private static Family familyOf(String protocol) {
    String member =
        switch (protocol) {
          case "rip" -> "rip-response";
          case "link-state" -> "ospf-hello";
          default -> "rreq";
        };
    return MessageType.named(member).orElseThrow().family();
  }

  private Hop message(MessageType type, Address from, int usualId) {
    Usual.fields(type, node, from, usualId).forEach(values::putIfAbsent);
    Address to = address("to", Usual.receiver(type, node));
    return wrap(type.family(), from, to, type.name(), usualId);
  }

  private Hop wrap(Family family, Address from, Address to, String subject, int usualId) {
    Address source = address("ip.source", from);
    Address destination = address("ip.destination", to);
    boolean flooded = subject.equals("rreq") || subject.equals("rrep");
    int ttl = number("ttl", flooded ? NET_DIAMETER : 1, 0xFF);
    int id = number("ip.id", usualId, 0xFFFF);
    Udp ports = udp(family.port(), Bytes.EMPTY);
    Bytes message = body(subject);
    Udp udp = new Udp(ports.sourcePort(), ports.destinationPort(), message);
    Bytes payload = family.port() == 0 ? message : UdpCodec.encode(udp, source, destination);
    int tos = subject.equals(Vocabulary.TRACED_DATA) ? 0 : Packet.NETWORK_CONTROL;
    return new Hop(
        from,
        to,
        new Packet(source, destination, family.protocol(), ttl, tos, id, 0, Bytes.EMPTY, payload));
  }

  /** The message, from the values that are left once the envelope has taken its own. */
  private Bytes body(String subject) {
    String keyText = values.remove(RipKey.FIELD);
    RipKey key = keyText == null ? null : RipKey.parse(keyText);
    if (key != null) {
      values.putIfAbsent("key_id", Integer.toString(key.id()));
      values.putIfAbsent("digest", "00".repeat(key.digestLength()));
    }
    Bytes message =
        subject.equals(Vocabulary.RAW)
            ? hex()
            : MessageType.named(subject).orElseThrow().build(values);
    return key == null ? message : key.sign(message);
  }

  private Udp udp(int usualPort, Bytes payload) {
    return new Udp(
        number("udp.source_port", usualPort, 0xFFFF),
        number("udp.destination_port", usualPort, 0xFFFF),
        payload);
  }

  private Bytes hex() {
    String text = required("hex", "0102").replaceAll("[_ ]", "");
    if (text.length() % 2 != 0 || !text.matches("\\p{XDigit}*+")) {
      throw new IllegalArgumentException(
          Words.quote(text) + " is not bytes in hex. Write two digits for each byte.");
    }
    return Bytes.fromHex(text);
  }

  private String required(String name, String example) {
    String value = values.remove(name);
    if (value == null) {
      throw new IllegalArgumentException(name + " is missing. Add " + name + "=" + example + ".");
    }
    return value;
  }

  private Address address(String name, Address usual) {
    String value = values.remove(name);
    return value == null ? usual : Address.parse(value);
  }

  private int number(String name, int usual, int max) {
    String value = values.remove(name);
    if (value != null && (!value.matches("\\d{1,9}") || Integer.parseInt(value) > max)) {
      throw new IllegalArgumentException(
          name + " is a whole number up to " + max + ", not " + Words.quote(value) + ".");
    }
    return value == null ? usual : Integer.parseInt(value);
  }
}
