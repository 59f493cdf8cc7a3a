package org.overhear.protocols.rip.defence.tree;

import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Options;
import org.overhear.protocols.api.Setup;

/** A catalogue entry for a defence that exchanges route trees. */
public abstract class TreeDefence implements Defence {
  @Override
  public final String protocol() {
    return "rip";
  }

  @Override
  public final void check(Options options, Setup setup) {
    TreeExchange.check(setup);
  }
}
