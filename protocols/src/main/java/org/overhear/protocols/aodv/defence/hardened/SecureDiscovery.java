package org.overhear.protocols.aodv.defence.hardened;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.overhear.core.node.Event;
import org.overhear.core.node.Node;
import org.overhear.protocols.aodv.api.AodvContext;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.aodv.defence.hardened.Proofs.Claim;
import org.overhear.protocols.api.Context;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.Extensible;
import org.overhear.wire.aodv.Rerr;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.SequenceNumber;
import org.overhear.wire.aodv.hardened.HopSeal;
import org.overhear.wire.aodv.hardened.OriginProof;
import org.overhear.wire.aodv.hardened.OriginProof.Suspect;

/** Lets only genuine routing messages reach AODV, and slows the requests that suspects forward. */
final class SecureDiscovery {
  /** The most that one request can move its destination's sequence number. */
  private static final int MAX_ADVANCE = 4096;

  /** A reply may take a way back that is this much longer than its request's. */
  private static final int REPLY_SLACK = 8;

  private static final int MAX_TTL = 255;

  private final Node node;
  private final AodvContext aodv;
  private final Distrust distrust;
  private final ReplyWatch replyWatch;
  private final Seals seals;
  private final Proofs proofs;
  private final Thinning thinning;
  private final Forgeries forgeries;
  private final long hold;

  SecureDiscovery(
      Context context,
      Distrust distrust,
      ReplyWatch replyWatch,
      Thinning thinning,
      Forgeries forgeries) {
    this.thinning = thinning;
    this.forgeries = forgeries;
    this.replyWatch = replyWatch;
    this.distrust = distrust;
    node = context.node();
    aodv = AodvContext.of(context);
    hold = context.options().get(Hardened.HOLD).toNanos();
    Clock clock = new Clock(context);
    seals = new Seals(context, clock);
    proofs = new Proofs(context, clock);

    aodv.understand(OriginProof.TYPE);
    aodv.understand(HopSeal.TYPE);
  }

  void send(Envelope<AodvMessage> envelope, Consumer<Envelope<AodvMessage>> next) {
    if (envelope.message() instanceof Rreq request && request.hopCount() > 0) {
      afterHolding(
          forgeries.weight(node.address()),
          () -> thinning.forwardUnlessNeedless(request, () -> next.accept(seal(envelope))));
    } else {
      next.accept(seal(envelope));
    }
  }

  private Envelope<AodvMessage> seal(Envelope<AodvMessage> envelope) {
    Envelope<AodvMessage> proven = envelope;
    if (envelope.message() instanceof Rreq request) {
      proven = prove(envelope, request);
    } else if (envelope.message() instanceof Rrep reply && !isHello(envelope, reply)) {
      proven = envelope.with(proofs.masked(prove(reply), envelope.to()));
    }
    return proven.message() instanceof Extensible ? proven.with(seals.seal(proven)) : proven;
  }

  private static boolean isHello(Envelope<?> envelope, Rrep reply) {
    return envelope.to().isGroup() && reply.destination().equals(envelope.from());
  }

  private Envelope<AodvMessage> prove(Envelope<AodvMessage> envelope, Rreq request) {
    if (Proofs.isProven(request)) {
      return envelope.with(request.withExtensions(proofs.advance(Claim.of(request))));
    }
    List<Suspect> suspects = distrust.worst();
    // A ring must be wide enough for the way round, or only the way through is found.
    int detour = suspects.isEmpty() || envelope.ttl() == 1 ? 0 : suspects.get(0).weight();
    int ttl = Math.min(MAX_TTL, envelope.ttl() + detour);
    Rreq own = request.withFlags(request.flags() | Rreq.DESTINATION_ONLY);
    return new Envelope<>(
        envelope.from(),
        envelope.to(),
        ttl,
        own.withExtensions(proofs.prove(Claim.of(own), ttl, suspects)));
  }

  private Rrep prove(Rrep reply) {
    if (Proofs.isProven(reply)) {
      return reply.withExtensions(proofs.advance(Claim.of(reply)));
    }
    int back = aodv.route(reply.originator()).map(AodvContext.ActiveRoute::hops).orElse(0);
    return reply.withExtensions(proofs.prove(Claim.of(reply), back + REPLY_SLACK, List.of()));
  }

  /** The first copy of a request wins, so a suspect's waits while others get ahead. */
  void admitRequest(Envelope<Rreq> envelope, Consumer<Envelope<Rreq>> next) {
    Optional<OriginProof> proof =
        sealOf(envelope).flatMap(seal -> proofOf(envelope.from(), Claim.of(envelope.message())));
    if (proof.isEmpty()) {
      return;
    }
    replyWatch.asked(envelope.from(), envelope.message());
    int weight =
        envelope.from().equals(envelope.message().originator())
            ? 0
            : weightOf(envelope.from(), proof.get().suspects());
    thinning.heard(envelope.message(), weight > 0 || proof.get().limit() >= Thinning.FULL_FLOOD);
    afterHolding(weight, () -> next.accept(envelope));
  }

  private void afterHolding(int weight, Runnable then) {
    if (weight == 0) {
      then.run();
    } else {
      aodv.delay(Duration.ofNanos(weight * hold), then);
    }
  }

  private int weightOf(Address relay, List<Suspect> listed) {
    int weight = Math.max(distrust.weight(relay), forgeries.weight(relay));
    for (Suspect suspect : listed) {
      if (suspect.node().equals(relay) && !distrust.isFriend(relay)) {
        weight = Math.max(weight, Math.min(Distrust.MAX_WEIGHT, suspect.weight()));
      }
    }
    return weight;
  }

  /**
   * Only the destination answers, since only it can sign. It takes a new number for each reply,
   * which is fresher than any that a node can hold for it. The number asked for is anybody's word,
   * so it counts only for a bounded step, by which a node catches up after a reboot.
   */
  Rreq forDestinationOnly(Rreq request) {
    Rreq flagged = request.withFlags(request.flags() | Rreq.DESTINATION_ONLY);
    if (!request.destination().equals(node.address())) {
      return flagged;
    }
    SequenceNumber own = aodv.sequence();
    int asked =
        request.has(Rreq.UNKNOWN_SEQUENCE)
            ? 0
            : request.destinationSequence().value() - own.value();
    return flagged.withDestinationSequence(own.plus(Math.max(1, Math.min(MAX_ADVANCE, asked))));
  }

  /** Hands on a genuine reply with its relays. No node is certified to speak for a subnet. */
  void admitReply(Envelope<Rrep> envelope, BiConsumer<Rrep, List<Address>> next) {
    Optional<HopSeal> seal = sealOf(envelope);
    if (seal.isPresent() && envelope.message().prefixSize() != 0) {
      distrust.accuse(envelope.from(), "sealed a reply for a subnet");
    } else if (seal.isPresent() && !envelope.to().isGroup()) {
      Rrep reply = proofs.masked(envelope.message(), envelope.from());
      proofOf(envelope.from(), Claim.of(reply))
          .ifPresent(proof -> next.accept(reply, seal.get().relays()));
    }
  }

  /**
   * Whether a reply between two others is likely to be genuine. Its seal cannot be checked here,
   * unless it is in this node's name, and its addressee would rightly ignore a replay or a forgery.
   */
  boolean isCredible(Envelope<?> overheard) {
    if (overheard.from().equals(node.address())) {
      sealOf(overheard);
      return false;
    }
    return !forgeries.areAbout() && seals.looksFresh(overheard);
  }

  /** A genuine error without its sequence numbers, which only their owners can vouch for. */
  Optional<Rerr> admitError(Envelope<Rerr> envelope) {
    Rerr error = envelope.message();
    List<Rerr.Unreachable> unnumbered =
        error.destinations().stream()
            .map(lost -> new Rerr.Unreachable(lost.address(), SequenceNumber.ZERO))
            .toList();
    return sealOf(envelope).map(seal -> new Rerr(error.flags(), unnumbered, error.extensions()));
  }

  Optional<HopSeal> sealOf(Envelope<?> envelope) {
    Optional<HopSeal> seal = seals.check(envelope);
    if (seal.isEmpty()) {
      node.report(new Event.Count("hardened.bad-seals", 1));
      if (seals.looksFresh(envelope)) {
        forgeries.note(envelope.from());
      }
    }
    return seal;
  }

  private Optional<OriginProof> proofOf(Address sender, Claim claim) {
    Optional<OriginProof> proof = proofs.current(claim);
    if (proof.isPresent() && !proofs.isGenuine(claim, proof.get())) {
      distrust.accuse(sender, "sealed a forged routing message");
      return Optional.empty();
    }
    return proof;
  }
}
