package org.overhear.protocols.aodv;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.overhear.core.node.Node;
import org.overhear.protocols.aodv.api.AodvHooks;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.stack.Filters;
import org.overhear.protocols.stack.Host;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.aodv.AodvCodec;
import org.overhear.wire.aodv.AodvMessage;

/** The way out for every AODV message: hooks, encoding, and jitter for broadcasts. */
final class Outbox {
  private final Host host;
  private final Node node;
  private final long jitter;
  private final RandomGenerator random;
  private Consumer<Envelope<AodvMessage>> outgoing = this::transmit;
  private List<AodvHooks> hooks = List.of();
  private long lastBroadcast = Long.MIN_VALUE;

  Outbox(Host host, long jitter) {
    this.host = host;
    this.jitter = jitter;
    node = host.node();
    random = node.random("jitter");
  }

  void compose(Filters<AodvHooks> filters) {
    hooks = filters.hooks();
    outgoing =
        filters.chain(
            AodvHooks::onMessageOut,
            filters.reversed().chain(AodvHooks::onMessageSealed, this::transmit));
  }

  void send(Address neighbour, int ttl, AodvMessage message) {
    if (neighbour.isGroup()) {
      lastBroadcast = node.now();
    }
    outgoing.accept(new Envelope<>(node.address(), neighbour, ttl, message));
  }

  long lastBroadcast() {
    return lastBroadcast;
  }

  void delay(Duration intended, Runnable then) {
    Duration wait = intended;
    for (int i = 0; i < hooks.size(); i++) {
      wait = hooks.get(i).onDelay(wait);
    }
    node.after(wait, then);
  }

  private void transmit(Envelope<AodvMessage> envelope) {
    Bytes message = AodvCodec.encode(envelope.message());
    // A message that came padded to the full has no room for what defences add.
    if (message.length() > Datagrams.MAX_MESSAGE_LENGTH) {
      return;
    }
    Packet packet = Datagrams.seal(envelope, message, node);
    // RFC 5148: neighbours that react to one broadcast would otherwise collide.
    if (jitter > 0 && envelope.to().isGroup()) {
      delay(Duration.ofNanos(random.nextLong(jitter)), () -> host.send(envelope.to(), packet));
    } else {
      host.send(envelope.to(), packet);
    }
  }
}
