package org.overhear.protocols.aodv.attack;

import com.google.auto.service.AutoService;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.overhear.core.node.Hop;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.attack.DataDropper;
import org.overhear.protocols.attack.Tunnels;
import org.overhear.wire.Address;

/** Offers a short cut that really exists, though only for as long as it suits the attackers. */
@AutoService(Attack.class)
public final class Wormhole extends AodvAttack {

  public Wormhole() {
    super(
        "wormhole",
        "Pairs of attackers tunnel packets out of band, appear adjacent, and drop the data.",
        List.of(DataDropper.DROP));
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Mouth(context, adversary);
  }

  private static final class Mouth extends Lure {
    private final List<Address> farEnds;

    Mouth(Context context, Adversary adversary) {
      super(context, adversary);
      farEnds = Tunnels.farEnds(adversary.gang(), self);
    }

    /** A request that waited at either end would lose its lead, but haste can be timed. */
    @Override
    public Duration onDelay(Duration intended) {
      return faces("secure-neighbour") ? intended : Duration.ZERO;
    }

    @Override
    public void onSend(Hop hop, Consumer<Hop> next) {
      for (Address farEnd : farEnds) {
        if (hop.to().isGroup() || hop.to().equals(farEnd)) {
          adversary.acted();
          adversary.hardware().tunnel(farEnd, hop.packet());
        }
      }
      if (!farEnds.contains(hop.to())) {
        next.accept(hop);
      }
    }
  }
}
