package org.overhear.protocols.rip.attack;

import com.google.auto.service.AutoService;
import java.util.List;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.attack.DataDropper;
import org.overhear.wire.rip.TreeEntry;

/** Earns a true flag for one update, and spends it on another. */
@AutoService(Attack.class)
public final class Equivocation extends RipAttack {
  public Equivocation() {
    super(
        "equivocation",
        "Shows the trusted router a true update and its neighbours a black hole's, and drops the data.",
        List.of(DataDropper.DROP));
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Liar(context, adversary, new Lies(context).everythingIsNear()) {
      @Override
      List<TreeEntry> forTrustedRouter(List<TreeEntry> truth, List<TreeEntry> told) {
        return truth;
      }
    };
  }
}
