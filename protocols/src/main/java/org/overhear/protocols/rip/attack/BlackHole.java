package org.overhear.protocols.rip.attack;

import com.google.auto.service.AutoService;
import java.util.List;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.attack.DataDropper;

/** The crudest lie, which any check of a tree sees through. */
@AutoService(Attack.class)
public final class BlackHole extends RipAttack {
  public BlackHole() {
    super(
        "black-hole",
        "Advertises the lowest cost to every destination, and drops the data.",
        List.of(DataDropper.DROP));
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Liar(context, adversary, new Lies(context).everythingIsNear());
  }
}
