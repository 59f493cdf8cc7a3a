package org.overhear.protocols.linkstate.attack;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.function.Consumer;
import org.overhear.core.node.Hop;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Options;
import org.overhear.protocols.api.Setup;
import org.overhear.protocols.api.Unworkable;
import org.overhear.protocols.attack.DataDropper;
import org.overhear.protocols.attack.Tunnels;
import org.overhear.protocols.linkstate.api.Arc;
import org.overhear.wire.Address;

/** Two attackers become true OSPF neighbours through a tunnel, so both ends vouch for the link. */
@AutoService(Attack.class)
public final class Wormhole extends LinkStateAttack {
  public Wormhole() {
    super(
        "wormhole",
        "Pairs of attackers tunnel packets out of band, appear adjacent, and drop the data.",
        DataDropper.DROP);
  }

  @Override
  public void check(Options options, Setup setup) {
    if (setup.nodes() < 2) {
      throw new Unworkable("a wormhole has two ends. Give it at least two nodes.");
    }
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new End(context, adversary);
  }

  private static final class End extends Liar {
    private final List<Address> partners;

    End(Context context, Adversary adversary) {
      super(context, adversary);
      partners = Tunnels.farEnds(adversary.gang(), self);
    }

    @Override
    List<Arc> lie(List<Arc> links) {
      return links.stream()
          .map(arc -> partners.contains(arc.to()) ? arc.withCost(Arc.LOWEST_METRIC) : arc)
          .toList();
    }

    /** What is bound for the tunnel goes through it, to be dropped at the far end. */
    @Override
    public void onForward(Hop hop, Consumer<Hop> next) {
      if (partners.contains(Itinerary.nextHop(context, hop.packet()))) {
        next.accept(hop);
      } else {
        super.onForward(hop, next);
      }
    }

    @Override
    public void onSend(Hop hop, Consumer<Hop> next) {
      for (Address partner : partners) {
        if (hop.to().equals(partner) || (hop.to().isGroup() && !hop.packet().isData())) {
          adversary.acted();
          adversary.hardware().tunnel(partner, hop.packet());
        }
      }
      if (!partners.contains(hop.to())) {
        next.accept(hop);
      }
    }
  }
}
