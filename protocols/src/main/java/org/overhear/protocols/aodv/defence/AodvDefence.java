package org.overhear.protocols.aodv.defence;

import java.util.List;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Option;

/** A defence's entry in the catalogue. */
abstract class AodvDefence implements Defence {

  private final String name;
  private final String summary;
  private final List<Option<?>> options;

  AodvDefence(String name, String summary, List<Option<?>> options) {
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
