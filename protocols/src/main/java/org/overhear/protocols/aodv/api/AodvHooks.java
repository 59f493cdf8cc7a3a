package org.overhear.protocols.aodv.api;

import java.time.Duration;
import java.util.function.Consumer;
import org.overhear.protocols.api.Hooks;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.CustomMessage;
import org.overhear.wire.aodv.Rerr;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;

/**
 * Points on an AODV message's way into and out of a node. Hop counts are as on the wire. {@link
 * Hooks} explains filters and their order.
 */
public interface AodvHooks extends Hooks {
  /** A reply that this node makes, as destination or relay, with the request that it answers. */
  record Answer(Envelope<Rreq> request, Rrep reply) {}

  /** Any copy of a request arrived. Nothing has been learnt from it yet. */
  default void onRequest(Envelope<Rreq> request, Consumer<Envelope<Rreq>> next) {
    next.accept(request);
  }

  /** The first copy has made its reverse route, and is about to be answered or forwarded. */
  default void onNewRequest(Envelope<Rreq> request, Consumer<Envelope<Rreq>> next) {
    next.accept(request);
  }

  /** A later copy is being discarded. */
  default void onDuplicateRequest(Envelope<Rreq> request) {}

  /** This node is about to answer a request. */
  default void onAnswer(Answer answer, Consumer<Answer> next) {
    next.accept(answer);
  }

  /** A reply arrived. Nothing has been learnt from it yet. */
  default void onReply(Envelope<Rrep> reply, Consumer<Envelope<Rrep>> next) {
    next.accept(reply);
  }

  default void onHello(Envelope<Rrep> hello, Consumer<Envelope<Rrep>> next) {
    next.accept(hello);
  }

  default void onError(Envelope<Rerr> error, Consumer<Envelope<Rerr>> next) {
    next.accept(error);
  }

  /** A message of a type that a defence added arrived, from a neighbour or from afar. */
  default void onCustomMessage(Envelope<CustomMessage> message) {}

  /** A message between other nodes was received. Needs {@code Node.overhear}. */
  default void onOverhearMessage(Envelope<AodvMessage> message) {}

  /** How long to wait, when jitter or a defence means to hold a message for this long. */
  default Duration onDelay(Duration intended) {
    return intended;
  }

  /** This node makes or forwards a message. Defences add their fields here. */
  default void onMessageOut(Envelope<AodvMessage> message, Consumer<Envelope<AodvMessage>> next) {
    next.accept(message);
  }

  /** The finished message is about to be jittered and encoded. The attack comes last. */
  default void onMessageSealed(
      Envelope<AodvMessage> message, Consumer<Envelope<AodvMessage>> next) {
    next.accept(message);
  }
}
