package org.overhear.protocols.aodv.attack;

import java.util.List;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Option;

/** An attack's entry in the catalogue. */
abstract class AodvAttack implements Attack {
  /** The TTL of a flood, RFC 3561 §10. */
  static final int NET_DIAMETER = 35;

  private final String name;
  private final String summary;
  private final List<Option<?>> options;

  AodvAttack(String name, String summary, List<Option<?>> options) {
    this.name = name;
    this.summary = summary;
    this.options = options;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String protocol() {
    return "aodv";
  }

  @Override
  public final String summary() {
    return summary;
  }

  @Override
  public final List<Option<?>> options() {
    return options;
  }
}
