package org.overhear.protocols.aodv.attack;

import com.google.auto.service.AutoService;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.overhear.protocols.aodv.api.AodvContext;
import org.overhear.protocols.aodv.api.AodvHooks;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.attack.DataDropper;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.SequenceNumber;

/** Wins every search with a reply that looks fresher than the destination's own. */
@AutoService(Attack.class)
public final class BlackHole implements Attack {
  private static final Option<Long> LEAD =
      Option.integer("lead", 1000, "How far its sequence numbers are ahead of the true ones.");
  private static final Duration LIFETIME = Duration.ofSeconds(6);

  @Override
  public String name() {
    return "black-hole";
  }

  @Override
  public String protocol() {
    return "aodv";
  }

  @Override
  public String summary() {
    return "Answers every request at once with a short, fresh route, and drops the data.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(DataDropper.DROP, LEAD);
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Forger(context, adversary);
  }

  private static final class Forger extends DataDropper implements AodvHooks {
    private final Context context;
    private final Adversary adversary;
    private final AodvContext aodv;

    Forger(Context context, Adversary adversary) {
      super(context, adversary);
      this.context = context;
      this.adversary = adversary;
      aodv = AodvContext.of(context);
    }

    @Override
    public void onNewRequest(Envelope<Rreq> envelope, Consumer<Envelope<Rreq>> next) {
      Rreq request = envelope.message();
      if (request.destination().equals(context.node().address())) {
        next.accept(envelope);
        return;
      }
      SequenceNumber latest =
          request.has(Rreq.UNKNOWN_SEQUENCE)
              ? aodv.knownSequence(request.destination()).orElse(request.originatorSequence())
              : request.destinationSequence();
      SequenceNumber forged = latest.plus(context.options().getInt(LEAD));
      adversary.acted();
      aodv.send(
          envelope.from(),
          1,
          new Rrep(1, request.destination(), forged, request.originator(), LIFETIME));
    }
  }
}
