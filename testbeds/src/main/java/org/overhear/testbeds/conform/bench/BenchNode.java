package org.overhear.testbeds.conform.bench;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.overhear.core.agent.Agent;
import org.overhear.core.node.Event;
import org.overhear.core.node.HandshakeHook;
import org.overhear.core.node.Hop;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.node.Node;
import org.overhear.core.node.Rogue;
import org.overhear.core.node.Timer;
import org.overhear.core.time.RandomStream;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;

/** One boot of one node on a bench. Its processor and its transmissions take no time. */
final class BenchNode implements Node, Rogue {
  private final Bench bench;
  private final Address address;
  private final Map<String, RandomGenerator> streams = new HashMap<>();
  private final Set<Address> aliases = new HashSet<>();
  private @Nullable Agent agent;
  private @Nullable HandshakeHook handshake;
  private boolean powered = true;
  private boolean overhearing;
  private int identification;

  BenchNode(Bench bench, Address address) {
    this.bench = bench;
    this.address = address;
  }

  void boot(boolean rebooted) {
    agent = bench.deployment.boot(this, this, rebooted);
    agent.start();
  }

  void powerOff() {
    powered = false;
  }

  Agent agent() {
    if (agent == null) {
      throw new IllegalStateException(address + " has not booted");
    }
    return agent;
  }

  void receive(Hop hop) {
    if (hop.to().isGroup()) {
      agent().received(new Hop(hop.from(), Address.BROADCAST, hop.packet()));
    } else if (owns(hop.to())) {
      agent().received(hop);
    } else if (overhearing) {
      agent().overheard(hop);
    }
  }

  private boolean owns(Address receiver) {
    return receiver.equals(address) || aliases.contains(receiver);
  }

  /** Returns false if the RTS is for this node and it withholds its CTS. */
  private boolean receiveRts(Address transmitter, Address receiver, Bytes trailer) {
    if (handshake == null) {
      return true;
    }
    handshake.heardRts(transmitter, receiver, trailer);
    if (!owns(receiver)) {
      return true;
    }
    Optional<Bytes> answer = handshake.ctsTrailer(transmitter, trailer);
    if (answer.isPresent()) {
      bench.witness.handshake(address, "cts", transmitter, answer.get());
      for (BenchNode hearer : bench.hearers(address)) {
        if (hearer.handshake != null) {
          hearer.handshake.heardCts(transmitter, answer.get());
        }
      }
    }
    return answer.isPresent();
  }

  @Override
  public void send(Address neighbour, Packet packet) {
    sendAs(address, neighbour, packet);
  }

  @Override
  public void rush(Address neighbour, Packet packet) {
    send(neighbour, packet);
  }

  @Override
  public void sendAs(Address transmitter, Address neighbour, Packet packet) {
    at(now(), () -> transmit(new Hop(transmitter, neighbour, packet)));
  }

  private void transmit(Hop hop) {
    List<BenchNode> hearers = bench.hearers(address);
    if (!hop.to().isGroup() && !(cleared(hop, hearers) && bench.acknowledges(address, hop.to()))) {
      // Not in the same instant, or a protocol that tries again at once would stop the clock.
      at(now() + Bench.LINK_DELAY_NANOS, () -> agent().linkFailed(hop));
      return;
    }
    if (bench.witness.sent(address, hop)) {
      hearers.forEach(hearer -> hearer.receiveSoon(hop));
    }
    if (overhearing) {
      agent().transmitted(hop);
    }
  }

  /** Whether the RTS/CTS exchange, if a hook makes it visible, lets the packet go. */
  private boolean cleared(Hop hop, List<BenchNode> hearers) {
    if (handshake == null || !link().rts()) {
      return true;
    }
    Bytes trailer = handshake.rtsTrailer(hop.to(), hop.packet());
    bench.witness.handshake(address, "rts", hop.to(), trailer);
    boolean cleared = true;
    for (BenchNode hearer : hearers) {
      cleared &= hearer.receiveRts(hop.from(), hop.to(), trailer);
    }
    return cleared;
  }

  private void receiveSoon(Hop hop) {
    at(now() + Bench.LINK_DELAY_NANOS, () -> receive(hop));
  }

  @Override
  public void tunnel(Address accomplice, Packet packet) {
    bench.node(accomplice).receiveSoon(new Hop(address, accomplice, packet));
  }

  @Override
  public void answerTo(Address alias) {
    aliases.add(alias);
  }

  @Override
  public Address address() {
    return address;
  }

  @Override
  public long now() {
    return bench.now();
  }

  @Override
  public RandomGenerator random(String purpose) {
    return streams.computeIfAbsent(
        purpose, name -> new RandomStream(bench.experiment.network().seed(), name, address.bits()));
  }

  @Override
  public Timer at(long time, Runnable action) {
    AtomicBoolean cancelled = new AtomicBoolean();
    bench.scheduler.at(
        time,
        () -> {
          if (powered && !cancelled.get()) {
            action.run();
          }
        });
    return () -> cancelled.set(true);
  }

  @Override
  public Packet control(Address destination, int ttl, int protocol, Bytes payload) {
    identification = (identification + 1) & 0xFFFF;
    return new Packet(
        address,
        destination,
        protocol,
        ttl,
        Packet.NETWORK_CONTROL,
        identification,
        0,
        Bytes.EMPTY,
        payload);
  }

  @Override
  public void recall(Address neighbour) {
    // There is no queue to take anything back from.
  }

  @Override
  public void deliver(Packet data) {
    bench.witness.delivered(address, data);
  }

  @Override
  public void drop(Packet packet, String cause) {
    bench.witness.dropped(address, packet, cause);
  }

  @Override
  public void report(Event event) {
    bench.witness.reported(address, event);
  }

  @Override
  public void spend(long nanos) {
    // Scripts state the protocol's timing, which no cost table should move.
  }

  @Override
  public void overhear() {
    overhearing = true;
  }

  @Override
  public void hookHandshake(HandshakeHook hook) {
    handshake = hook;
  }

  @Override
  public LinkProfile link() {
    return bench.experiment.network().link().profile();
  }

  @Override
  public double linkCost(Address neighbour) {
    return bench.cost(address, neighbour);
  }
}
