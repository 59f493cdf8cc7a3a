package org.overhear.protocols.aodv.defence;

import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Node;
import org.overhear.core.node.Timer;
import org.overhear.crypto.Keyring;
import org.overhear.protocols.aodv.api.AodvContext;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.aodv.CustomMessage;
import org.overhear.wire.aodv.defence.NeighbourDetection;
import org.overhear.wire.aodv.defence.RequestName;
import org.overhear.wire.aodv.defence.RouteDelegation;

/**
 * Secure neighbour detection and route delegation, for one request on one link.
 *
 * <pre>
 * B to A  solicitation  B's nonce
 * A to B  reply         A's nonce, signed with B's     B times this round trip
 * B to A  verification  both nonces, signed            A times this one
 * A to B  delegation    (ROUTE DELEGATION, A, B, S, R, id), signed
 * </pre>
 */
final class Delegations {
  static final Option<Duration> ROUND_TRIP =
      Option.period(
              "round-trip",
              Duration.ofMillis(100),
              "Longest that a neighbour may take to answer, with queueing and signing.")
          .within(1e6, 1e9);

  private record Exchange(Address peer, RequestName request) {}

  /** This node's challenge to a peer whose copy it has drawn. */
  private static final class Asking {
    final Consumer<Boolean> outcome;
    long nonce;
    boolean near;
    Timer deadline = Timer.NONE;

    Asking(Consumer<Boolean> outcome) {
      this.outcome = outcome;
    }
  }

  /** This node's challenge to a peer that wants a delegation. */
  private record Granting(long nonce, long peerNonce, long deadline) {}

  private record Mandate(Address from, Bytes signature) {}

  private final Node node;
  private final Address self;
  private final Keyring keys;
  private final AodvContext aodv;
  private final Duration roundTrip;
  private final Map<Exchange, Asking> asking = new BoundedMap<>(Guard.TABLE_SIZE);
  private final Map<Exchange, Granting> granting = new BoundedMap<>(Guard.TABLE_SIZE);
  private final Map<RequestName, Mandate> mandates = new BoundedMap<>(Guard.TABLE_SIZE);

  Delegations(Context context) {
    node = context.node();
    self = node.address();
    keys = context.keys();
    aodv = AodvContext.of(context);
    roundTrip = context.options().get(ROUND_TRIP);
  }

  /** Asks the sender of a request for its delegation, and tells {@code outcome} whether it came. */
  void obtain(Address sender, RequestName request, Consumer<Boolean> outcome) {
    Exchange exchange = new Exchange(sender, request);
    Asking ask = new Asking(outcome);
    ask.nonce = node.random("nonce").nextLong();
    ask.deadline = node.after(roundTrip, () -> end(exchange, ask, false));
    asking.put(exchange, ask);
    aodv.send(
        sender,
        1,
        new NeighbourDetection(NeighbourDetection.SOLICITATION, request, ask.nonce, Bytes.EMPTY)
            .encode());
  }

  private void end(Exchange exchange, Asking ask, boolean delegated) {
    ask.deadline.cancel();
    asking.remove(exchange);
    ask.outcome.accept(delegated);
  }

  void receive(Envelope<CustomMessage> envelope) {
    NeighbourDetection.of(envelope.message())
        .ifPresent(
            message -> {
              Exchange exchange = new Exchange(envelope.from(), message.request());
              switch (message.type()) {
                case NeighbourDetection.SOLICITATION -> solicited(exchange, message);
                case NeighbourDetection.REPLY -> replied(exchange, message);
                default -> verified(exchange, message);
              }
            });
    RouteDelegation.of(envelope.message())
        .ifPresent(message -> delegated(new Exchange(envelope.from(), message.request()), message));
  }

  private void solicited(Exchange exchange, NeighbourDetection message) {
    if (mandate(exchange.request) != null) {
      long nonce = node.random("nonce").nextLong();
      granting.put(
          exchange, new Granting(nonce, message.nonce(), node.now() + roundTrip.toNanos()));
      answer(NeighbourDetection.REPLY, exchange, nonce, message.nonce());
    }
  }

  private void replied(Exchange exchange, NeighbourDetection message) {
    Asking ask = asking.get(exchange);
    if (ask != null && !ask.near && answers(message, exchange.peer, message.nonce(), ask.nonce)) {
      ask.near = true;
      ask.deadline.cancel();
      ask.deadline = node.after(roundTrip, () -> end(exchange, ask, false));
      answer(NeighbourDetection.VERIFICATION, exchange, ask.nonce, message.nonce());
    }
  }

  private void verified(Exchange exchange, NeighbourDetection message) {
    Granting grant = granting.remove(exchange);
    Mandate mandate = mandate(exchange.request);
    if (grant != null
        && mandate != null
        && node.now() <= grant.deadline
        && answers(message, exchange.peer, grant.peerNonce, grant.nonce)) {
      Bytes signature = sign(RouteDelegation.statement(self, exchange.peer, exchange.request));
      aodv.send(
          exchange.peer,
          1,
          new RouteDelegation(exchange.request, mandate.from, signature, mandate.signature)
              .encode());
    }
  }

  private void delegated(Exchange exchange, RouteDelegation message) {
    Asking ask = asking.get(exchange);
    Address peer = exchange.peer;
    RequestName request = exchange.request;
    if (ask != null
        && ask.near
        && isSigned(peer, RouteDelegation.statement(peer, self, request), message.signature())
        && (peer.equals(request.originator())
            || isSigned(
                message.upstream(),
                RouteDelegation.statement(message.upstream(), peer, request),
                message.upstreamSignature()))) {
      mandates.put(request, new Mandate(peer, message.signature()));
      end(exchange, ask, true);
    }
  }

  /** What entitles this node to delegate a request, if anything does. */
  private @Nullable Mandate mandate(RequestName request) {
    return request.originator().equals(self)
        ? new Mandate(Address.ANY, Bytes.EMPTY)
        : mandates.get(request);
  }

  private void answer(int type, Exchange exchange, long nonce, long challenge) {
    Bytes signature =
        sign(NeighbourDetection.statement(type, self, exchange.peer, nonce, challenge));
    aodv.send(
        exchange.peer,
        1,
        new NeighbourDetection(type, exchange.request, nonce, signature).encode());
  }

  private boolean answers(NeighbourDetection message, Address peer, long nonce, long challenge) {
    return isSigned(
        peer,
        NeighbourDetection.statement(message.type(), peer, self, nonce, challenge),
        message.signature());
  }

  private Bytes sign(Bytes statement) {
    return Bytes.copyOf(keys.sign(statement.toArray()));
  }

  private boolean isSigned(Address signer, Bytes statement, Bytes signature) {
    return keys.verify(signer.bits(), statement.toArray(), signature.toArray());
  }
}
