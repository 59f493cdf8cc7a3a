package org.overhear.protocols.aodv.attack;

import com.google.auto.service.AutoService;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.overhear.core.node.Hop;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.attack.DataDropper;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.Rreq;

/** Gets its copy of a request out first, so that honest copies are discarded as duplicates. */
@AutoService(Attack.class)
public final class Rushing extends AodvAttack {

  private static final Option<Duration> GAIN =
      Option.duration(
              "gain",
              Duration.ZERO,
              "The most that it cuts from any one wait, to pass a defence that times it. By default all of it.")
          .derived();

  public Rushing() {
    super(
        "rushing",
        "Forwards requests without jitter, backoff or processing delay, and drops the data.",
        List.of(DataDropper.DROP, GAIN));
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Rusher(context, adversary);
  }

  private static final class Rusher extends Lure {
    Rusher(Context context, Adversary adversary) {
      super(context, adversary);
    }

    @Override
    public Duration onDelay(Duration intended) {
      return context
          .options()
          .find(GAIN)
          .filter(gain -> gain.compareTo(intended) < 0)
          .map(intended::minus)
          .orElse(Duration.ZERO);
    }

    @Override
    public void onMessageSealed(
        Envelope<AodvMessage> envelope, Consumer<Envelope<AodvMessage>> next) {
      if (envelope.message() instanceof Rreq request && !request.originator().equals(self)) {
        adversary.acted();
      }
      next.accept(envelope);
    }

    /** All routing traffic is rushed, since a defence may put a handshake before a request. */
    @Override
    public void onSend(Hop hop, Consumer<Hop> next) {
      if (hop.packet().isData()) {
        next.accept(hop);
      } else {
        adversary.hardware().rush(hop.to(), hop.packet());
      }
    }
  }
}
