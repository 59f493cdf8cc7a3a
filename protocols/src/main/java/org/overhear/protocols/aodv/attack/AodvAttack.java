package org.overhear.protocols.aodv.attack;

import java.util.List;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.stack.Listed;

/** An attack's entry in the catalogue. */
abstract class AodvAttack extends Listed implements Attack {
  /** The TTL of a flood, RFC 3561 §10. */
  static final int NET_DIAMETER = 35;

  AodvAttack(String name, String summary, List<Option<?>> options) {
    super(name, summary, options);
  }

  @Override
  public final String protocol() {
    return "aodv";
  }
}
