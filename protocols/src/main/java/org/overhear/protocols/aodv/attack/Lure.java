package org.overhear.protocols.aodv.attack;

import java.time.Duration;
import java.util.function.Consumer;
import org.overhear.protocols.aodv.api.AodvContext;
import org.overhear.protocols.aodv.api.AodvHooks;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.aodv.defence.hardened.HardenedHooks;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.attack.DataDropper;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.SequenceNumber;
import org.overhear.wire.aodv.defence.DriClaim;
import org.overhear.wire.aodv.defence.DriEntry;
import org.overhear.wire.aodv.defence.StabilityField;

/** What the attacks that attract data share: they drop it, and lie in the defences' fields. */
abstract class Lure extends DataDropper implements AodvHooks {
  /** MY_ROUTE_TIMEOUT, so that a forged reply looks like a destination's. */
  static final Duration LIFETIME = Duration.ofSeconds(6);

  /** What a liar says of its next hop: that it has routed data through it. */
  static final DriEntry USED = new DriEntry(false, true);

  final Context context;
  final Adversary adversary;
  final AodvContext aodv;
  final Address self;

  Lure(Context context, Adversary adversary) {
    super(context, adversary);
    this.context = context;
    this.adversary = adversary;
    aodv = AodvContext.of(context);
    self = context.node().address();
  }

  static Option<Long> lead(long fallback) {
    return Option.integer(
        "lead", fallback, "How far its sequence numbers are ahead of the true ones.");
  }

  @Override
  public void start() {
    context.hooks(HardenedHooks.class).ifPresent(own -> own.befriend(adversary.gang()));
  }

  final boolean faces(String defence) {
    return context.defence(defence).isPresent();
  }

  /** A reply whose number is {@code lead} ahead of the best guess at the destination's. */
  final Rrep forgeReply(Rreq request, int hops, int lead) {
    SequenceNumber latest =
        request.has(Rreq.UNKNOWN_SEQUENCE)
            ? aodv.knownSequence(request.destination()).orElse(request.originatorSequence())
            : request.destinationSequence();
    return new Rrep(hops, request.destination(), latest.plus(lead), request.originator(), LIFETIME);
  }

  /** Adds a DRI claim if replies need one. */
  final Rrep claiming(Rrep reply, Address replier, Address nextHop) {
    return faces("dri") ? reply.with(new DriClaim(replier, nextHop, USED).encode()) : reply;
  }

  /** Makes a request that this node forwards look as if it came over long-lived links. */
  @Override
  public void onMessageOut(Envelope<AodvMessage> envelope, Consumer<Envelope<AodvMessage>> next) {
    if (envelope.message() instanceof Rreq request
        && !request.originator().equals(self)
        && faces("stability")) {
      next.accept(envelope.with(request.with(new StabilityField(StabilityField.MAX / 2).encode())));
    } else {
      next.accept(envelope);
    }
  }
}
