package org.overhear.protocols.aodv;

import java.time.Duration;
import java.util.function.Consumer;
import org.overhear.protocols.aodv.api.AodvHooks;
import org.overhear.protocols.aodv.api.AodvHooks.Answer;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.stack.Filters;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.RrepAck;
import org.overhear.wire.aodv.Rreq;

/** Makes, receives and forwards route replies, §6.6 and §6.7. */
final class Replies {
  private final State state;
  private final Blacklist blacklist;
  private Consumer<Answer> answering = this::sendAnswer;
  private Consumer<Answer> answeringAgain = this::sendToAsker;

  Replies(State state, Blacklist blacklist) {
    this.state = state;
    this.blacklist = blacklist;
  }

  void compose(Filters<AodvHooks> filters) {
    answering = filters.chain(AodvHooks::onAnswer, this::sendAnswer);
    answeringAgain = filters.chain(AodvHooks::onAnswer, this::sendToAsker);
  }

  /** §6.6.1. */
  void answerAsDestination(Envelope<Rreq> request) {
    answering.accept(ownAnswer(request));
  }

  void answerAgain(Envelope<Rreq> copy) {
    if (copy.message().destination().equals(state.self) && !state.isWaitingAfterReboot()) {
      state.sequence = state.sequence.plus(1);
      answeringAgain.accept(ownAnswer(copy));
    }
  }

  private Answer ownAnswer(Envelope<Rreq> request) {
    Duration lifetime = Duration.ofNanos(state.parameters.myRouteTimeout);
    return new Answer(
        request, new Rrep(0, state.self, state.sequence, request.message().originator(), lifetime));
  }

  private void sendToAsker(Answer answer) {
    send(answer.reply(), answer.request().from());
  }

  /** §6.6.2 and §6.6.3. */
  void answerAsRelay(Envelope<Rreq> envelope, Route forward, Route reverse) {
    Rreq request = envelope.message();
    forward.addPrecursor(envelope.from());
    reverse.addPrecursor(forward.nextHop());
    answering.accept(new Answer(envelope, advertise(forward, request.originator())));
    if (request.has(Rreq.GRATUITOUS)) {
      send(
          advertise(reverse, request.destination()).withSequence(request.originatorSequence()),
          forward.nextHop());
    }
  }

  private Rrep advertise(Route route, Address to) {
    return new Rrep(
        route.hops,
        route.destination,
        route.sequence(),
        to,
        Duration.ofNanos(route.lifetime - state.node.now()));
  }

  private void sendAnswer(Answer answer) {
    Route reverse = state.table.active(answer.reply().originator());
    if (reverse != null) {
      send(answer.reply(), reverse.nextHop());
    }
  }

  /** §6.8. This says only that the link works, so it comes before a hook can hold the reply. */
  void acknowledge(Rrep reply, Address from) {
    if (reply.has(Rrep.ACK_REQUIRED)) {
      state.outbox.send(from, 1, new RrepAck(0));
    }
  }

  /** §6.7. */
  void receive(Envelope<Rrep> envelope) {
    Rrep reply = envelope.message();
    Address from = envelope.from();

    int hops = reply.hopCount() + 1;
    if (!isRoutable(reply.destination()) || hops > Parameters.MAX_HOPS) {
      state.table.heardDirectly(from, state.activeExpiry());
      return;
    }
    Route forward =
        reply.prefixSize() == 0
            ? state.table.entry(reply.destination())
            : state.table.subnetEntry(reply.destination(), reply.prefixSize());
    boolean improved =
        forward.offer(reply.sequence(), hops, from, state.node.now() + reply.lifetime().toNanos());
    // Only now, or a reply from the destination itself would find nothing left to improve.
    Route previousHop = state.table.entry(from);
    previousHop.heardDirectly(state.activeExpiry());

    Route reverse = state.table.active(reply.originator());
    if (reverse == null || reply.originator().equals(state.self) || state.isWaitingAfterReboot()) {
      return;
    }
    // To the letter, a reply that is merely as fresh as our route ends here, and its originator may
    // never get another. Passing on the first is safe, because our own route is at least as short.
    boolean current =
        forward.isFreshEnough(null) && forward.sequence().value() == reply.sequence().value();
    if (current
        && !reverse.leadsThrough(forward.nextHop())
        && (reverse.markAnswered(reply.destination()) || improved)) {
      forward.addPrecursor(reverse.nextHop());
      previousHop.addPrecursor(reverse.nextHop());
      reverse.keepUntil(state.activeExpiry());
      send(reply.withHopCount(hops), reverse.nextHop());
    }
  }

  /** §2: a node that knows nothing of multicast treats such a destination like any other. */
  private boolean isRoutable(Address destination) {
    return !destination.equals(state.self) && !destination.equals(Address.BROADCAST);
  }

  private void send(Rrep reply, Address neighbour) {
    boolean wantAck = state.parameters.rrepAck;
    if (wantAck) {
      blacklist.expectAck(neighbour);
    }
    state.outbox.send(
        neighbour,
        1,
        reply.withFlags((reply.flags() & ~Rrep.ACK_REQUIRED) | (wantAck ? Rrep.ACK_REQUIRED : 0)));
  }
}
