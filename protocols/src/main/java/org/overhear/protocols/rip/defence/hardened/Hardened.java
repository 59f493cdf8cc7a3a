package org.overhear.protocols.rip.defence.hardened;

import com.google.auto.service.AutoService;
import java.util.List;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.api.Options;
import org.overhear.protocols.rip.defence.tree.TreeDefence;
import org.overhear.wire.Address;

/** Our own best defence for RIP. */
@AutoService(Defence.class)
public final class Hardened extends TreeDefence {
  private static final Option<List<Address>> ROUTERS =
      Option.nodes(
          "routers",
          "Trusted routers, in order of preference. The most central make up the number.");
  private static final Option<Long> COUNT =
      Option.integer("count", 3, "How many routers are trusted.").within(1, 16);

  public Hardened() {
    super(
        "hardened",
        "Several trusted routers check updates against the topology and audit the traffic; routes avoid whom they find.",
        List.of(ROUTERS, COUNT));
  }

  @Override
  public TrustedRouters trustedRouters(Options options) {
    return new TrustedRouters(options.get(ROUTERS), options.getInt(COUNT));
  }

  @Override
  public Hooks install(Context context) {
    return new HardenedMember(context);
  }
}
