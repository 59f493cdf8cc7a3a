package org.overhear.protocols.rip.attack;

import com.google.auto.service.AutoService;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;

/** The crudest lie, which any check of a tree sees through. */
@AutoService(Attack.class)
public final class BlackHole extends RipAttack {
  @Override
  public String name() {
    return "black-hole";
  }

  @Override
  public String summary() {
    return "Advertises the lowest cost to every destination, and drops the data.";
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    return new Liar(context, adversary, new Lies(context).everythingIsNear());
  }
}
