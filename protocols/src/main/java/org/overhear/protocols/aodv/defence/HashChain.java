package org.overhear.protocols.aodv.defence;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.function.Consumer;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.Extensible;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.SequenceNumber;
import org.overhear.wire.aodv.defence.ChainElement;

/** Ravali and Suresh Babu's one-way chains. {@link ChainProofs} says what an element stands for. */
@AutoService(Defence.class)
public final class HashChain extends AodvDefence {
  private static final Option<Long> MAX_HOPS =
      Option.integer("max-hops", 35, "The highest hop count that can be proven.").within(1, 255);
  private static final Option<Long> CHAINS =
      Option.integer(
              "chains",
              0,
              "How many chains of "
                  + ChainProofs.NUMBERS
                  + " sequence numbers, from 0 up, each node has. By default as many as it needs.")
          .within(1, Integer.MAX_VALUE)
          .derived();

  public HashChain() {
    super(
        "hash-chain",
        "Proves each sequence number and hop count with an element of a one-way chain.",
        List.of(MAX_HOPS, CHAINS));
  }

  @Override
  public Hooks install(Context context) {
    return new Prover(context);
  }

  private static final class Prover extends Guard {
    private final ChainProofs proofs;
    private final boolean rebooted;

    Prover(Context context) {
      super(context);
      proofs =
          new ChainProofs(
              context.keys(),
              self,
              options.getInt(MAX_HOPS),
              options.find(CHAINS).orElse(Long.MAX_VALUE));
      rebooted = node.now() > 0;
    }

    @Override
    public void onRequest(Envelope<Rreq> envelope, Consumer<Envelope<Rreq>> next) {
      Rreq request = envelope.message();
      if (isProven(
          request, request.originator(), request.originatorSequence(), request.hopCount())) {
        next.accept(envelope.with(withinReason(request)));
      }
    }

    /**
     * The number that a request asks for has no proof. An honest one is at most one ahead of ours,
     * and any more would burn our chain. Only a node that has forgotten its number must believe it.
     */
    private Rreq withinReason(Rreq request) {
      SequenceNumber most = aodv.sequence().plus(1);
      boolean ahead =
          request.destination().equals(self)
              && !request.has(Rreq.UNKNOWN_SEQUENCE)
              && request.destinationSequence().isNewerThan(aodv.sequence());
      return ahead && !rebooted ? request.withDestinationSequence(most) : request;
    }

    @Override
    public void onReply(Envelope<Rrep> envelope, Consumer<Envelope<Rrep>> next) {
      Rrep reply = envelope.message();
      if (isProven(reply, reply.destination(), reply.sequence(), reply.hopCount())) {
        next.accept(envelope);
      }
    }

    @Override
    public void onHello(Envelope<Rrep> envelope, Consumer<Envelope<Rrep>> next) {
      onReply(envelope, next);
    }

    private boolean isProven(
        Extensible<?> message, Address owner, SequenceNumber sequence, int hops) {
      boolean proven =
          ChainElement.of(message)
              .filter(field -> proofs.verify(owner, sequence, hops, field.element()))
              .isPresent();
      if (!proven) {
        count("unproven-messages");
      }
      return proven;
    }

    @Override
    public void onMessageOut(Envelope<AodvMessage> envelope, Consumer<Envelope<AodvMessage>> next) {
      AodvMessage message = envelope.message();
      if (message instanceof Rreq request) {
        message =
            proven(request, request.originator(), request.originatorSequence(), request.hopCount());
      } else if (message instanceof Rrep reply) {
        // A route shortens without a new proof when its destination is heard directly.
        int hops = proofs.provableHops(reply.destination(), reply.sequence(), reply.hopCount());
        message = proven(reply.withHopCount(hops), reply.destination(), reply.sequence(), hops);
      }
      next.accept(envelope.with(message));
    }

    private <M extends Extensible<M>> M proven(
        M message, Address owner, SequenceNumber sequence, int hops) {
      return proofs
          .prove(owner, sequence, hops)
          .map(element -> message.with(new ChainElement(element).encode()))
          .orElse(message);
    }
  }
}
