package org.overhear.protocols.aodv.defence.hardened;

import com.google.auto.service.AutoService;
import java.time.Duration;
import java.util.List;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.stack.Listed;

/** Our own defence. {@link HardenedHooks} joins its parts. */
@AutoService(Defence.class)
public final class Hardened extends Listed implements Defence {
  static final Option<Long> RESENDS =
      Option.integer("resends", 3, "How often a source sends a lost packet again.").within(0, 15);
  static final Option<Duration> PATIENCE =
      Option.period(
          "patience", Duration.ofSeconds(2), "How long a source waits for a packet's receipt.");
  static final Option<Duration> FRESHNESS =
      Option.period("freshness", Duration.ofSeconds(2), "Oldest routing message that is accepted.")
          .within(1e6, 1e15);
  static final Option<Duration> HOLD =
      Option.duration(
              "hold",
              Duration.ofMillis(25),
              "How long a request from a suspect waits, for each unit of suspicion.")
          .within(0, 1e10);
  static final Option<Double> ALPHA =
      Option.fraction(
              "alpha",
              1e-6,
              "Chance that a node ever accuses a given honest neighbour of dropping.")
          .within(1e-30, 0.5);

  public Hardened() {
    super(
        "hardened",
        "Signs discovery, acknowledges data, watches neighbours and steers round suspects.",
        List.of(RESENDS, PATIENCE, FRESHNESS, HOLD, ALPHA));
  }

  @Override
  public String protocol() {
    return "aodv";
  }

  @Override
  public Hooks install(Context context) {
    return new HardenedHooks(context);
  }
}
