package org.overhear.protocols.aodv.defence;

import java.util.List;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.stack.Listed;

/** A defence's entry in the catalogue. */
abstract class AodvDefence extends Listed implements Defence {

  AodvDefence(String name, String summary, List<Option<?>> options) {
    super(name, summary, options);
  }

  @Override
  public final String protocol() {
    return "aodv";
  }
}
