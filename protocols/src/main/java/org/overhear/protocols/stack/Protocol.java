package org.overhear.protocols.stack;

import org.overhear.protocols.api.Component;
import org.overhear.protocols.api.Options;
import org.overhear.wire.Packet;

/** A routing protocol that a scenario can name. */
public interface Protocol extends Component {
  /** Makes each node's routing. It may hold what is immutable or a pure cache, and nothing else. */
  interface Installer {
    Routing install(Host host);
  }

  /** Called once for each run. */
  Installer prepare(Options options);

  /** The name under which results count a control packet. It never throws. */
  String typeOf(Packet control);
}
