package org.overhear.protocols.linkstate.attack;

import java.util.List;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Option;

/** An entry in the catalogue for link state. */
abstract class LinkStateAttack implements Attack {
  private final String name;
  private final String summary;
  private final List<Option<?>> options;

  LinkStateAttack(String name, String summary, Option<?>... options) {
    this.name = name;
    this.summary = summary;
    this.options = List.of(options);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String protocol() {
    return "link-state";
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
