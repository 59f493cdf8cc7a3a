package org.overhear.protocols.aodv;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.overhear.protocols.aodv.api.AodvHooks;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.stack.Filters;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.SequenceNumber;

/** Receives route requests, and answers or forwards them, §6.5. */
final class Requests {
  private final State state;
  private final Blacklist blacklist;
  private final Replies replies;
  private final RecentRequests recent;
  private List<AodvHooks> hooks = List.of();
  private Consumer<Envelope<Rreq>> deciding = this::answerOrForward;

  Requests(State state, Blacklist blacklist, Replies replies) {
    this.state = state;
    this.blacklist = blacklist;
    this.replies = replies;
    recent = new RecentRequests(state.parameters.pathDiscoveryTime);
  }

  void compose(Filters<AodvHooks> filters) {
    hooks = filters.hooks();
    deciding = filters.chain(AodvHooks::onNewRequest, this::answerOrForward);
  }

  void receive(Envelope<Rreq> envelope) {
    if (blacklist.contains(envelope.from())) {
      return;
    }
    Rreq request = envelope.message();
    state.table.heardDirectly(envelope.from(), state.activeExpiry());
    if (!state.isPeer(request.originator()) || !recent.add(request, state.node.now())) {
      for (int i = 0; i < hooks.size(); i++) {
        hooks.get(i).onDuplicateRequest(envelope);
      }
    } else if (request.hopCount() < Parameters.MAX_HOPS) {
      learnReverseRoute(request, envelope.from());
      deciding.accept(envelope);
    }
  }

  /** §6.5 has the next hop change whatever the sequence number. We hold it to §6.2, or it loops. */
  private void learnReverseRoute(Rreq request, Address from) {
    Parameters parameters = state.parameters;
    int hops = request.hopCount() + 1;
    long minimal =
        state.node.now()
            + 2 * parameters.netTraversalTime
            - 2L * hops * parameters.nodeTraversalTime;
    Route reverse = state.table.entry(request.originator());
    reverse.offer(
        request.originatorSequence(),
        hops,
        from,
        reverse.valid ? Math.max(reverse.lifetime, minimal) : minimal);
  }

  private void answerOrForward(Envelope<Rreq> envelope) {
    Rreq request = envelope.message();
    SequenceNumber wanted =
        request.has(Rreq.UNKNOWN_SEQUENCE) ? null : request.destinationSequence();
    boolean forMe = request.destination().equals(state.self);
    if (forMe && wanted != null) {
      // §6.1 takes the greater; §6.6.1 would only step by one, and leave a rebooted node
      // unreachable.
      state.sequence = state.sequence.max(wanted);
    }
    Route reverse = state.table.find(request.originator());
    if (reverse == null || !reverse.valid || state.isWaitingAfterReboot()) {
      return;
    }
    Route known = state.table.find(request.destination());
    if (forMe) {
      replies.answerAsDestination(envelope);
    } else if (known != null && mayAnswer(envelope, known, wanted)) {
      replies.answerAsRelay(envelope, known, reverse);
    } else if (envelope.ttl() > 1) {
      Rreq onward = request.withHopCount(request.hopCount() + 1);
      if (known != null && known.hasSequence()) {
        onward =
            onward.withDestinationSequence(
                wanted == null ? known.sequence() : wanted.max(known.sequence()));
      }
      state.outbox.send(Address.BROADCAST, envelope.ttl() - 1, onward);
    }
  }

  /** §6.6 (ii). A route that leads back through the asker is no answer to it. */
  private static boolean mayAnswer(
      Envelope<Rreq> envelope, Route known, @Nullable SequenceNumber wanted) {
    return !envelope.message().has(Rreq.DESTINATION_ONLY)
        && known.isFreshEnough(wanted)
        && !known.leadsThrough(envelope.from());
  }
}
