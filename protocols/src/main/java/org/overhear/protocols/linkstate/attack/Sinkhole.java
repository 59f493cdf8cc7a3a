package org.overhear.protocols.linkstate.attack;

import com.google.auto.service.AutoService;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.attack.DataDropper;
import org.overhear.protocols.linkstate.api.Arc;
import org.overhear.wire.Address;

/** Claims to be the shortest way to every destination. */
@AutoService(Attack.class)
public final class Sinkhole extends LinkStateAttack {
  public Sinkhole() {
    super(
        "sinkhole",
        "Advertises a link of the lowest cost to every node, and drops the data.",
        DataDropper.DROP);
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Liar(context, adversary) {
      @Override
      List<Arc> lie(List<Arc> links) {
        Set<Address> everybody = new LinkedHashSet<>();
        links.forEach(arc -> everybody.add(arc.to()));
        everybody.addAll(context.members());
        everybody.remove(self);
        return everybody.stream().map(node -> new Arc(self, node, Arc.LOWEST_METRIC)).toList();
      }
    };
  }
}
