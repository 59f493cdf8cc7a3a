package org.overhear.testbeds.fuzz.node;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.overhear.core.node.Hop;
import org.overhear.testbeds.fuzz.engine.Mutator;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.Packet;
import org.overhear.wire.dissect.Dissector;
import org.overhear.wire.dissect.Families;
import org.overhear.wire.dissect.Family;
import org.overhear.wire.ip.Fragments;
import org.overhear.wire.ip.Ipv4Codec;

/** Makes hostile packets for a node, out of real ones or out of nothing. */
final class Forger {
  private static final List<Integer> TTLS = List.of(0, 1, 2, 64, 255);

  private final RandomGenerator random;
  private final Mutator mutator;
  private final List<Packet> madeUp = new ArrayList<>();

  Forger(String protocol, RandomGenerator random) {
    this.random = random;
    mutator = new Mutator(random, Network.MEMBERS);
    for (Family family : Families.ALL) {
      if (family.routingProtocol().equals(protocol)) {
        for (Bytes message : mutator.specimens(family)) {
          madeUp.add(family.datagram(Address.ANY, Address.ANY, 1, message));
        }
      }
    }
  }

  Hop forge(Hop real, Address node) {
    Hop hop = real;
    if (!madeUp.isEmpty() && mutator.oneIn(5)) {
      Address to = mutator.oneIn(2) ? node : Address.BROADCAST;
      hop = new Hop(real.from(), to, new Datagram(mutator.pick(madeUp)).between(real.from(), to));
    } else if (!real.to().isGroup() && mutator.oneIn(2)) {
      hop = new Hop(real.from(), node, real.packet());
    }
    do {
      hop = mutate(hop);
    } while (mutator.oneIn(3));
    return hop;
  }

  private Hop mutate(Hop hop) {
    Packet packet = hop.packet();
    Datagram datagram = new Datagram(packet);
    Family family = datagram.family();
    return switch (random.nextInt(family == null ? 7 : 24)) {
      case 0 -> new Hop(station(), hop.to(), packet);
      case 1 -> new Hop(hop.from(), station(), packet);
      case 2 -> hop.with(datagram.between(mutator.address(), packet.destination()));
      case 3 -> hop.with(datagram.between(packet.source(), mutator.address()));
      case 4 -> hop.with(withOtherHeaders(packet));
      case 5 -> {
        Address sender = station();
        yield new Hop(sender, hop.to(), datagram.between(sender, packet.destination()));
      }
      case 6 -> hop.with(packet.withTtl(mutator.pick(TTLS)));
      default ->
          family == null
              ? hop
              : hop.with(datagram.with(mutator.mutants(family, datagram.message()).get()));
    };
  }

  /** A card gives every group's address as the broadcast address. */
  private Address station() {
    Address address = mutator.address();
    return address.isGroup() ? Address.BROADCAST : address;
  }

  /** What the layers below a node would discard or join leaves the packet as it was. */
  private Packet withOtherHeaders(Packet packet) {
    Bytes encoded = Ipv4Codec.encode(packet);
    if (mutator.oneIn(4)) {
      int otherClass = packet.isData() ? Packet.NETWORK_CONTROL : 0;
      return Ipv4Codec.decode(
          Dissector.dissectDatagram(encoded).find("ip.tos").orElseThrow().patched(otherClass));
    }
    try {
      Packet changed =
          Ipv4Codec.decode(
              mutator.mutants(encoded, Dissector.dissectDatagram(encoded).layers()).get());
      return Fragments.isFragment(changed) ? packet : changed;
    } catch (MalformedPacket discarded) {
      return packet;
    }
  }
}
