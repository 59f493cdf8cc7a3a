package org.overhear.protocols.rip;

import java.time.Duration;
import java.util.List;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.api.Options;

/** RIP's options. The defaults are those of RFC 2453 §3.8 and §3.10.1. */
final class Parameters {
  private static final Option<Duration> UPDATE =
      Option.period("update-interval", Duration.ofSeconds(30), "Time between regular updates.");
  private static final Option<Duration> TIMEOUT =
      Option.period("timeout", Duration.ofMinutes(3), "How long a route lasts unrefreshed.");
  private static final Option<Duration> GARBAGE =
      Option.period(
          "garbage-collection",
          Duration.ofMinutes(2),
          "How long a lost route is advertised as unreachable.");
  private static final Option<Duration> TRIGGERED =
      Option.period(
          "triggered-interval",
          Duration.ofSeconds(1),
          "Triggered updates are one to five times this far apart.");
  private static final Option<String> SPLIT_HORIZON =
      Option.choice(
          "split-horizon",
          "poisoned",
          List.of("none", "simple", "poisoned"),
          "What a neighbour is told of the routes learned from it.");
  private static final Option<Boolean> JITTER =
      Option.flag("jitter", true, "Whether the start and the timers vary at random.");

  static final List<Option<?>> OPTIONS =
      List.of(UPDATE, TIMEOUT, GARBAGE, TRIGGERED, SPLIT_HORIZON, JITTER);

  final Duration update;
  final Duration timeout;
  final Duration garbage;
  final Duration triggered;
  final boolean splitsHorizon;
  final boolean poisons;
  final boolean jitter;

  Parameters(Options options) {
    update = options.get(UPDATE);
    timeout = options.get(TIMEOUT);
    garbage = options.get(GARBAGE);
    triggered = options.get(TRIGGERED);
    splitsHorizon = !options.get(SPLIT_HORIZON).equals("none");
    poisons = options.get(SPLIT_HORIZON).equals("poisoned");
    jitter = options.get(JITTER);
  }
}
