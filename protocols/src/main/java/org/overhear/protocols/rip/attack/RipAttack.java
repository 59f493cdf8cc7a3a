package org.overhear.protocols.rip.attack;

import java.util.List;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.stack.Listed;

/** A catalogue entry for an attack on RIP. */
abstract class RipAttack extends Listed implements Attack {
  RipAttack(String name, String summary, List<Option<?>> options) {
    super(name, summary, options);
  }

  @Override
  public final String protocol() {
    return "rip";
  }
}
