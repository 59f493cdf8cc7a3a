package org.overhear.protocols.run;

import org.overhear.protocols.api.Component;
import org.overhear.protocols.api.Options;

/**
 * A component with the options that a scenario gave it.
 *
 * @param <C> its kind
 */
public record Configured<C extends Component>(C component, Options options) {
  public String name() {
    return component.name();
  }
}
