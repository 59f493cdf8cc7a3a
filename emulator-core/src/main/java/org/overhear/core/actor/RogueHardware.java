package org.overhear.core.actor;

import org.overhear.core.node.Rogue;
import org.overhear.core.spec.Addresses;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.ip.Ipv4Codec;
import org.overhear.wire.link.MacAddress;

/** An actor as an attack on it sees it. */
record RogueHardware(NodeActor actor) implements Rogue {
  private static final long TUNNEL_NANOS = 10_000;

  @Override
  public void sendAs(Address transmitter, Address neighbour, Packet packet) {
    actor.send(transmitter, neighbour, packet, false);
  }

  @Override
  public void rush(Address neighbour, Packet packet) {
    actor.send(actor.address, neighbour, packet, true);
  }

  @Override
  public void answerTo(Address alias) {
    actor.answerTo(alias);
  }

  @Override
  public void tunnel(Address accomplice, Packet packet) {
    World world = actor.world;
    int far = Addresses.node(accomplice, world.actors().size());
    if (far < 0) {
      throw new IllegalArgumentException("no node has the address " + accomplice);
    }
    Bytes datagram = Ipv4Codec.encode(packet);
    actor.custody.queued(packet);
    actor.at(
        world.scheduler().now() + TUNNEL_NANOS,
        () -> {
          world.actors().get(far).card().receiveOutOfBand(MacAddress.of(actor.address), datagram);
          actor.custody.left(packet, null);
        });
  }
}
