package org.overhear.protocols.aodv.attack;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.function.Consumer;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.attack.DataDropper;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.defence.TrustLevel;
import org.overhear.wire.aodv.defence.TrustMark;

/** A black hole that shows none of the signs that the published detectors look for. */
@AutoService(Attack.class)
public final class StealthBlackHole extends AodvAttack {
  private static final Option<Long> LEAD = Lure.lead(10);
  private static final Option<Double> ANSWER =
      Option.fraction("answer", 0.5, "Share of the requests to answer.");

  /** A route this long has other nodes on it to blame. */
  private static final int HOPS = 2;

  public StealthBlackHole() {
    super(
        "stealth-black-hole",
        "Forwards requests, answers some as if relaying a slightly fresher reply, and drops the data.",
        List.of(DataDropper.DROP, LEAD, ANSWER));
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Poser(context, adversary);
  }

  private static final class Poser extends Lure {
    Poser(Context context, Adversary adversary) {
      super(context, adversary);
    }

    @Override
    public void onNewRequest(Envelope<Rreq> envelope, Consumer<Envelope<Rreq>> next) {
      Rreq request = envelope.message();
      // Where replies are signed, a forged one would win nothing and give this node away.
      if (!request.destination().equals(self)
          && !faces("hardened")
          && context.node().random("answer").nextDouble() < context.options().get(ANSWER)) {
        adversary.acted();
        aodv.send(
            envelope.from(),
            1,
            asIfRelayed(forgeReply(request, HOPS, context.options().getInt(LEAD))));
      }
      next.accept(envelope);
    }

    /** Fills in each defence's field as the destination and its neighbour would have. */
    private Rrep asIfRelayed(Rrep forged) {
      Address destination = forged.destination();
      Rrep reply = claiming(forged, destination, destination);
      if (faces("trust-field")) {
        reply = reply.with(new TrustMark(true).encode());
      }
      if (faces("trust-table")) {
        reply = reply.with(new TrustLevel(TrustLevel.DESTINATION, destination).encode());
      }
      return reply;
    }
  }
}
