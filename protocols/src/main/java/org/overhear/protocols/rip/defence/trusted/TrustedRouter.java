package org.overhear.protocols.rip.defence.trusted;

import com.google.auto.service.AutoService;
import java.util.List;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.api.Options;
import org.overhear.protocols.rip.api.RipContext;
import org.overhear.protocols.rip.defence.tree.TreeDefence;
import org.overhear.wire.Address;

/**
 * The published scheme: no update counts until one router that cannot be corrupted has checked it.
 */
@AutoService(Defence.class)
public final class TrustedRouter extends TreeDefence {
  public static final String NAME = "trusted-router";
  public static final Option<Long> METHOD =
      Option.integer(
              "method",
              3,
              "1: the neighbours submit an update. 2: the trusted router passes it on. 3: its origin submits it.")
          .within(1, 3);
  public static final Option<Boolean> BARE =
      Option.flag("bare", false, "Send the 13-byte flag alone, with no MAC and no update named.");
  private static final Option<Address> ROUTER =
      Option.node(
          "router",
          "The trusted router. By default the most central that is not listed as an attacker.");
  private static final Option<String> WARN =
      Option.choice(
          "warn", "neighbours", List.of("neighbours", "all"), "Who gets a negative flag.");
  private static final int BEACONS_PER_UPDATE = 3;

  public TrustedRouter() {
    super(
        NAME,
        "A trusted router checks the path sums of every update, and flags it valid or invalid.",
        List.of(ROUTER, METHOD, BARE, WARN));
  }

  @Override
  public TrustedRouters trustedRouters(Options options) {
    return new TrustedRouters(options.find(ROUTER).stream().toList(), 1);
  }

  @Override
  public Hooks install(Context context) {
    Options options = context.options();
    return new Member(
        context,
        new Rules(
            switch (options.getInt(METHOD)) {
              case 1 -> Rules.Method.NEIGHBOURS_SUBMIT;
              case 2 -> Rules.Method.TRUSTED_ROUTER_RELAYS;
              default -> Rules.Method.ORIGIN_SUBMITS;
            },
            options.get(BARE),
            options.get(WARN).equals("all"),
            RipContext.of(context).updateInterval().dividedBy(BEACONS_PER_UPDATE)));
  }
}
