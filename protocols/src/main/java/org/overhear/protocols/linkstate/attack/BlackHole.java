package org.overhear.protocols.linkstate.attack;

import com.google.auto.service.AutoService;
import java.util.List;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.attack.DataDropper;
import org.overhear.protocols.linkstate.api.Arc;

/** Makes every path that leaves through it look cheap. */
@AutoService(Attack.class)
public final class BlackHole extends LinkStateAttack {
  public BlackHole() {
    super(
        "black-hole",
        "Advertises the lowest cost on its links, and drops the data.",
        DataDropper.DROP);
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Liar(context, adversary) {
      @Override
      List<Arc> lie(List<Arc> links) {
        return links.stream().map(arc -> arc.withCost(Arc.LOWEST_METRIC)).toList();
      }
    };
  }
}
