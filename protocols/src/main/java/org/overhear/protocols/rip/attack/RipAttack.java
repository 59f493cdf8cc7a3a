package org.overhear.protocols.rip.attack;

import java.util.List;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.attack.DataDropper;

/** A catalogue entry for an attack on RIP that drops what it attracts. */
public abstract class RipAttack implements Attack {
  @Override
  public final String protocol() {
    return "rip";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(DataDropper.DROP);
  }
}
