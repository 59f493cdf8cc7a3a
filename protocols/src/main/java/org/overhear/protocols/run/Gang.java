package org.overhear.protocols.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.overhear.wire.Address;

/** The nodes that run one attack, and the state that they share out of band. */
record Gang(List<Address> members, Map<Class<?>, Object> shared) {
  Gang(List<Address> members) {
    this(members, new HashMap<>());
  }
}
