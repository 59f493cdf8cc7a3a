package org.overhear.protocols.stack;

import java.util.List;
import org.overhear.protocols.api.Component;
import org.overhear.protocols.api.Option;

/** A built-in component that states its entry in the catalogue in its constructor. */
public abstract class Listed implements Component {
  private final String name;
  private final String summary;
  private final List<Option<?>> options;

  protected Listed(String name, String summary, List<Option<?>> options) {
    this.name = name;
    this.summary = summary;
    this.options = options;
  }

  @Override
  public final String name() {
    return name;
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
