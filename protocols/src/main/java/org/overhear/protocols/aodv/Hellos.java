package org.overhear.protocols.aodv;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.aodv.Extension;
import org.overhear.wire.aodv.Rrep;

/** Sends hellos, and notices when a neighbour's stop, §6.9. */
final class Hellos {
  private static final long MILLISECOND = 1_000_000;
  private static final long STANDARD_INTERVAL = 1000 * MILLISECOND;

  private final State state;
  private final Parameters parameters;
  private final RouteErrors errors;
  private final Map<Address, Neighbour> neighbours = new HashMap<>();
  private boolean required;
  private boolean ticking;
  private boolean anyHeard;
  private long activeUntil;

  private static final class Neighbour {
    long lastHello;
    long lastHeard;
    long patience;
  }

  Hellos(State state, RouteErrors errors) {
    this.state = state;
    this.errors = errors;
    parameters = state.parameters;
  }

  void start() {
    if (!ticking && (parameters.hello || required)) {
      ticking = true;
      state.node.at(
          state.node.now() + state.node.random("hello").nextLong(parameters.helloInterval),
          this::tick);
    }
  }

  void require() {
    required = true;
    start();
  }

  /** This node is part of an active route. */
  void carriedData() {
    activeUntil = state.activeExpiry();
  }

  /** The ticks keep their pace. Another broadcast saves a hello but never moves the next one. */
  private void tick() {
    long now = state.node.now();
    state.node.at(now + parameters.helloInterval, this::tick);
    boolean silent = state.outbox.lastBroadcast() <= now - parameters.helloInterval;
    boolean due = required || (silent && (parameters.helloWhenIdle || now < activeUntil));
    if (due && !state.isWaitingAfterReboot()) {
      state.outbox.send(Address.BROADCAST, 1, hello());
    }
  }

  private Rrep hello() {
    Duration lifetime = Duration.ofNanos(parameters.allowedHelloLoss * parameters.helloInterval);
    Rrep hello = new Rrep(0, state.self, state.sequence, state.self, lifetime);
    if (parameters.helloInterval == STANDARD_INTERVAL) {
      return hello;
    }
    Bytes interval =
        Bytes.build(4, out -> out.writeInt((int) (parameters.helloInterval / MILLISECOND)));
    return hello.with(new Extension(Extension.HELLO_INTERVAL, interval));
  }

  void receive(Envelope<Rrep> envelope) {
    Address from = envelope.from();
    long now = state.node.now();
    long interval =
        envelope
            .message()
            .extension(Extension.HELLO_INTERVAL)
            .filter(value -> value.length() == 4)
            .map(value -> value.u32(0) * MILLISECOND)
            .orElse(parameters.helloInterval);
    long patience = parameters.allowedHelloLoss * interval;
    Route route = state.table.entry(from);
    route.heardDirectly(now + patience);
    route.offer(envelope.message().sequence(), 1, from, route.lifetime);

    anyHeard = true;
    Neighbour neighbour = neighbours.get(from);
    boolean unwatched = neighbour == null;
    if (neighbour == null) {
      neighbour = new Neighbour();
    }
    neighbour.lastHello = now;
    neighbour.lastHeard = now;
    // One hop's delay on top, so that the hello which would just keep the link alive can arrive.
    neighbour.patience = patience + parameters.nodeTraversalTime;
    if (unwatched && neighbours.size() < RouteTable.MAX_NEIGHBOURS) {
      neighbours.put(from, neighbour);
      watch(from, neighbour);
    }
  }

  /** Any packet shows that its sender is still there. */
  void heard(Address from) {
    Neighbour neighbour = anyHeard ? neighbours.get(from) : null;
    if (neighbour != null) {
      neighbour.lastHeard = state.node.now();
    }
  }

  private void watch(Address address, Neighbour neighbour) {
    long now = state.node.now();
    if (now < neighbour.lastHeard + neighbour.patience) {
      state.node.at(neighbour.lastHeard + neighbour.patience, () -> watch(address, neighbour));
      return;
    }
    neighbours.remove(address);
    if (neighbour.lastHeard - neighbour.lastHello <= parameters.deletePeriod) {
      errors.linkBroke(address);
    }
  }
}
