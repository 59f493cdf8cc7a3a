package org.overhear.protocols.api;

import java.util.List;
import org.overhear.wire.Address;

/** A kind of defence. An implementation is public and has a constructor without arguments. */
public interface Defence extends Component {
  /** The protocol that it defends: {@code aodv}, {@code link-state}, {@code rip} or any. */
  default String protocol() {
    return ANY_PROTOCOL;
  }

  /** Makes one node's hooks at each boot. Attackers run the defences too. */
  Hooks install(Context context);

  /** The routers that the administrator must trust for this defence. */
  default TrustedRouters trustedRouters(Options options) {
    return new TrustedRouters(List.of(), 0);
  }

  /**
   * A request for trusted routers. If fewer than {@code count} are named, the most central nodes
   * that are not listed as attackers make up the number.
   */
  record TrustedRouters(List<Address> named, int count) {}
}
