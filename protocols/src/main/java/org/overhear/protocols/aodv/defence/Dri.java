package org.overhear.protocols.aodv.defence;

import com.google.auto.service.AutoService;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.overhear.core.node.Hop;
import org.overhear.protocols.aodv.api.AodvContext;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.CustomMessage;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.SequenceNumber;
import org.overhear.wire.aodv.defence.BlackHoleAlarm;
import org.overhear.wire.aodv.defence.DriClaim;
import org.overhear.wire.aodv.defence.FurtherReply;
import org.overhear.wire.aodv.defence.FurtherRequest;

/** Data Routing Information and cross-checking, against black holes that vouch for each other. */
@AutoService(Defence.class)
public final class Dri extends AodvDefence {
  private static final Option<Boolean> SHARE =
      Option.flag(
          "share", false, "A reliable witness also tells the source whom it finds reliable.");

  public Dri() {
    super(
        "dri",
        "Has a source cross-check a relay's reply, hop by hop, against who has routed data through whom.",
        List.of(SHARE));
  }

  @Override
  public Hooks install(Context context) {
    return new Checker(context);
  }

  /** A reply that waits for its check. */
  private record Held(Rrep reply, DriClaim claim, Runnable accept) {}

  /** For now only the destination may answer, with a number that outbids an unproven reply's. */
  private record Fallback(SequenceNumber wanted, long until) {}

  private record Search(Address originator, Address destination) {}

  private static final class Checker extends Blacklisting implements DriCourier.Client {
    private static final int MAX_HELD = 8;
    private static final long FALLBACK_TIME = Duration.ofSeconds(10).toNanos();

    /** NET_TRAVERSAL_TIME, within which the replies to a request come. */
    private static final long REPLY_TIME = Duration.ofMillis(2800).toNanos();

    private final DriTable table = new DriTable();
    private final DriCourier courier;

    /** By destination. The first of each is being checked. */
    private final Map<Address, Deque<Held>> held = new BoundedMap<>(TABLE_SIZE);

    private final Map<Address, Fallback> fallbacks = new BoundedMap<>(TABLE_SIZE);
    private final Map<Search, Long> destinationOnlyUntil = new BoundedMap<>(TABLE_SIZE);

    Checker(Context context) {
      super(context);
      courier = new DriCourier(node, aodv, this);
      node.overhear();
    }

    @Override
    public void onReceive(Hop hop, Consumer<Hop> next) {
      if (hop.packet().isData()) {
        table.routedFrom(hop.from());
      }
      next.accept(hop);
    }

    @Override
    public void onTransmitted(Hop hop) {
      if (hop.packet().isData()) {
        table.routedThrough(hop.to());
      }
    }

    @Override
    public void onMessageOut(Envelope<AodvMessage> envelope, Consumer<Envelope<AodvMessage>> next) {
      AodvMessage message = envelope.message();
      if (message instanceof Rreq request) {
        message = noted(request.originator().equals(self) ? withFallback(request) : request);
      } else if (message instanceof Rrep reply
          && !envelope.to().isGroup()
          && DriClaim.of(reply).isEmpty()) {
        Address nextHop = nextHop(reply.destination());
        message = reply.with(new DriClaim(self, nextHop, table.entry(nextHop)).encode());
      }
      next.accept(envelope.with(message));
    }

    private Address nextHop(Address destination) {
      return destination.equals(self)
          ? self
          : aodv.route(destination).map(AodvContext.ActiveRoute::nextHop).orElse(Address.ANY);
    }

    private Rreq withFallback(Rreq request) {
      Fallback fallback = fallbacks.get(request.destination());
      if (fallback == null || fallback.until <= node.now()) {
        return request;
      }
      SequenceNumber wanted =
          request.has(Rreq.UNKNOWN_SEQUENCE)
              ? fallback.wanted
              : fallback.wanted.max(request.destinationSequence());
      return request
          .withFlags(request.flags() | Rreq.DESTINATION_ONLY)
          .withDestinationSequence(wanted);
    }

    private Rreq noted(Rreq request) {
      Search search = new Search(request.originator(), request.destination());
      if (request.has(Rreq.DESTINATION_ONLY)) {
        destinationOnlyUntil.put(search, node.now() + REPLY_TIME);
      } else {
        destinationOnlyUntil.remove(search);
      }
      return request;
    }

    @Override
    void judge(Envelope<Rrep> envelope, Consumer<Envelope<Rrep>> next) {
      Rrep reply = envelope.message();
      DriClaim claim = DriClaim.of(reply).orElse(null);
      if (claim == null || isListed(claim.replier())) {
        return;
      }
      if (claim.replier().equals(reply.destination())) {
        next.accept(envelope);
      } else if (destinationOnlyUntil.getOrDefault(
              new Search(reply.originator(), reply.destination()), 0L)
          > node.now()) {
        count("uninvited-replies");
      } else if (!reply.originator().equals(self) || table.isReliable(claim.replier())) {
        next.accept(envelope);
      } else {
        hold(new Held(reply, claim, () -> next.accept(envelope)));
      }
    }

    /** The relays on the way have already taken the route, so any further search must outbid it. */
    private void hold(Held doubtful) {
      Address destination = doubtful.reply.destination();
      fallbacks.merge(
          destination,
          new Fallback(doubtful.reply.sequence().plus(1), node.now() + FALLBACK_TIME),
          (old, fresh) ->
              old.until > node.now()
                  ? new Fallback(old.wanted.max(fresh.wanted), fresh.until)
                  : fresh);
      Deque<Held> queue = held.computeIfAbsent(destination, absent -> new ArrayDeque<>());
      if (queue.size() < MAX_HELD) {
        queue.addLast(doubtful);
        if (queue.size() == 1) {
          checkFirst(queue);
        }
      }
    }

    private void checkFirst(Deque<Held> queue) {
      while (!queue.isEmpty()
          && (isSuperseded(queue.getFirst().reply) || isListed(queue.getFirst().claim.replier()))) {
        queue.removeFirst();
      }
      Held first = queue.peekFirst();
      if (first != null) {
        new CrossCheck(
                node,
                courier,
                table,
                first.reply,
                verdict -> {
                  apply(verdict, queue.removeFirst());
                  checkFirst(queue);
                })
            .follow(first.claim);
      }
    }

    private boolean isSuperseded(Rrep reply) {
      return aodv.route(reply.destination()).isPresent()
          && aodv.knownSequence(reply.destination())
              .filter(known -> !reply.sequence().isNewerThan(known))
              .isPresent();
    }

    private void apply(CrossCheck.Verdict verdict, Held checked) {
      Address destination = checked.reply.destination();
      if (verdict.secure()) {
        table.clear(checked.claim.replier());
        fallbacks.remove(destination);
        checked.accept.run();
        return;
      }
      if (verdict.blackHoles().isEmpty()) {
        count("inconclusive-checks");
      } else {
        verdict.blackHoles().forEach(other -> blacklist(other, "failed a cross-check"));
        courier.raiseAlarm(verdict.blackHoles());
      }
      if (!isSuperseded(checked.reply)) {
        // An older route of ours may pass through relays that the reply has since turned.
        aodv.abandonRoute(destination);
      }
    }

    @Override
    public void onCustomMessage(Envelope<CustomMessage> envelope) {
      if (!isListed(envelope.from())) {
        courier.receive(envelope);
      }
    }

    @Override
    public FurtherReply testify(FurtherRequest question) {
      Address nextHop = nextHop(question.destination());
      return new FurtherReply(
          question.id(),
          question.source(),
          self,
          nextHop,
          table.entry(question.subject()),
          table.entry(nextHop),
          options.get(SHARE) ? table.reliable() : List.of());
    }

    @Override
    public void alarmed(BlackHoleAlarm alarm) {
      alarm.blackHoles().forEach(other -> blacklist(other, "named by an alarm"));
    }
  }
}
