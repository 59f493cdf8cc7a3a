package org.overhear.protocols.aodv.attack;

import com.google.auto.service.AutoService;
import java.util.List;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.attack.DataDropper;

/** Wins every search with a reply that looks fresher than the destination's own. */
@AutoService(Attack.class)
public final class BlackHole extends AodvAttack {

  public BlackHole() {
    super(
        "black-hole",
        "Answers every request at once with a short, fresh route, and drops the data.",
        List.of(DataDropper.DROP, Forger.LEAD));
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Forger(context, adversary);
  }
}
