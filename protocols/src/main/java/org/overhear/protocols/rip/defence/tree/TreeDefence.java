package org.overhear.protocols.rip.defence.tree;

import java.util.List;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.api.Options;
import org.overhear.protocols.api.Setup;
import org.overhear.protocols.stack.Listed;

/** A catalogue entry for a defence that exchanges route trees. */
public abstract class TreeDefence extends Listed implements Defence {
  protected TreeDefence(String name, String summary, List<Option<?>> options) {
    super(name, summary, options);
  }

  @Override
  public final String protocol() {
    return "rip";
  }

  @Override
  public final void check(Options options, Setup setup) {
    TreeExchange.check(setup);
  }
}
