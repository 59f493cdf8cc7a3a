package org.overhear.core.actor;

import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.overhear.core.mac.Command;
import org.overhear.core.node.Event;
import org.overhear.core.node.HandshakeHook;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.node.Node;
import org.overhear.core.node.Timer;
import org.overhear.core.spec.Addresses;
import org.overhear.core.time.RandomStream;
import org.overhear.core.time.Scheduler;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.link.MacAddress;

/** An actor as its own software sees it. */
final class NodeServices implements Node {
  private final NodeActor actor;
  private final Scheduler clock;
  private final Map<String, RandomGenerator> streams = new HashMap<>();

  NodeServices(NodeActor actor) {
    this.actor = actor;
    clock = actor.world.scheduler();
  }

  @Override
  public Address address() {
    return actor.address;
  }

  @Override
  public long now() {
    return clock.now();
  }

  @Override
  public RandomGenerator random(String purpose) {
    return streams.computeIfAbsent(
        purpose,
        name -> new RandomStream(actor.world.network().seed(), "node " + name, actor.index));
  }

  @Override
  public Timer at(long time, Runnable action) {
    return actor.at(time, action);
  }

  @Override
  public Packet control(Address destination, int ttl, int protocol, Bytes payload) {
    return new Packet(
        actor.address,
        destination,
        protocol,
        ttl,
        Packet.NETWORK_CONTROL,
        actor.custody.nextIdentification(),
        0,
        Bytes.EMPTY,
        payload);
  }

  @Override
  public void send(Address neighbour, Packet packet) {
    actor.send(actor.address, neighbour, packet, false);
  }

  @Override
  public void recall(Address neighbour) {
    actor.write(new Command.Recall(MacAddress.of(neighbour)));
  }

  @Override
  public void deliver(Packet data) {
    actor.whenFree(() -> actor.custody.delivered(data));
  }

  @Override
  public void drop(Packet packet, String cause) {
    actor.custody.dropped(packet, cause);
  }

  @Override
  public void report(Event event) {
    actor.world.observer().reported(now(), actor.index, event);
  }

  @Override
  public void spend(long nanos) {
    actor.spend(nanos);
  }

  @Override
  public void overhear() {
    actor.overhear();
  }

  @Override
  public void hookHandshake(HandshakeHook hook) {
    actor.write(new Command.Hook(new GuardedHandshake(hook, actor)));
  }

  @Override
  public LinkProfile link() {
    return actor.world.network().link().profile();
  }

  @Override
  public double linkCost(Address neighbour) {
    int other = Addresses.node(neighbour, actor.world.actors().size());
    return other < 0 ? 1 : actor.world.links().cost(actor.index, other);
  }
}
