package org.overhear.protocols.linkstate.attack;

import java.util.List;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.stack.Listed;

/** An entry in the catalogue for link state. */
abstract class LinkStateAttack extends Listed implements Attack {

  LinkStateAttack(String name, String summary, Option<?>... options) {
    super(name, summary, List.of(options));
  }

  @Override
  public final String protocol() {
    return "link-state";
  }
}
