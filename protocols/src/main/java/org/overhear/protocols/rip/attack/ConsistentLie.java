package org.overhear.protocols.rip.attack;

import com.google.auto.service.AutoService;
import java.util.List;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.attack.DataDropper;

/** The lie that path sums cannot find, since the liar can compute them too. */
@AutoService(Attack.class)
public final class ConsistentLie extends RipAttack {
  public ConsistentLie() {
    super(
        "consistent-lie",
        "Claims distant routers as neighbours, recomputes its tree to agree, and drops the data.",
        List.of(DataDropper.DROP, Lie.PAIRS));
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Liar(
        context, adversary, new Lies(context).consistent(context.options().getInt(Lie.PAIRS)));
  }
}
