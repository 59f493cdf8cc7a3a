package org.overhear.protocols.linkstate;

import java.time.Duration;
import java.util.List;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.api.Options;

/** The protocol's options and their values for one run. Times are nanoseconds. */
final class Parameters {
  static final long SECOND = 1_000_000_000L;

  private static final Option<Duration> HELLO_INTERVAL =
      Option.period("hello-interval", Duration.ofSeconds(10), "Time between hellos.")
          .within(1e7, 0xFFFF * 1e9);
  private static final Option<Duration> DEAD_INTERVAL =
      Option.period(
              "dead-interval",
              Duration.ofSeconds(30),
              "Silence after which a neighbour is gone. By default, three hello intervals.")
          .derived();
  private static final Option<Duration> RETRANSMIT_INTERVAL =
      Option.period(
          "retransmit-interval",
          Duration.ofSeconds(2),
          "Wait for an acknowledgement or an answer before sending again.");
  private static final Option<Duration> LSA_INTERVAL =
      Option.period(
          "lsa-interval",
          Duration.ofSeconds(5),
          "Time between a router's LSAs while its links keep changing.");
  private static final Option<Duration> PATH_HOLD =
      Option.duration(
          "path-hold",
          Duration.ofMillis(200),
          "How long paths are kept although other routers' links have changed.");
  private static final Option<Long> LINK_FAILURES =
      Option.integer(
              "link-failures",
              4,
              "Packets in a row that the MAC must give up on before a neighbour is gone.")
          .within(1, 1000);
  private static final Option<Double> COST_SCALE =
      Option.number(
              "cost-scale", 10, "The metric of a link of cost 1. Metrics run from 1 to 65535.")
          .within(1e-9, 0xFFFF);
  private static final Option<Boolean> TWO_WAY_CHECK =
      Option.flag(
          "two-way-check", false, "Use a link only if both ends advertise it, as OSPF does.");

  static final List<Option<?>> OPTIONS =
      List.of(
          HELLO_INTERVAL,
          DEAD_INTERVAL,
          RETRANSMIT_INTERVAL,
          LSA_INTERVAL,
          PATH_HOLD,
          LINK_FAILURES,
          COST_SCALE,
          TWO_WAY_CHECK);

  final long helloInterval;
  final long deadInterval;
  final long retransmitInterval;
  final long lsaInterval;
  final long pathHold;
  final int linkFailures;
  final double costScale;
  final boolean twoWayCheck;

  Parameters(Options options) {
    helloInterval = options.get(HELLO_INTERVAL).toNanos();
    deadInterval = options.find(DEAD_INTERVAL).map(Duration::toNanos).orElse(3 * helloInterval);
    retransmitInterval = options.get(RETRANSMIT_INTERVAL).toNanos();
    lsaInterval = options.get(LSA_INTERVAL).toNanos();
    pathHold = options.get(PATH_HOLD).toNanos();
    linkFailures = options.getInt(LINK_FAILURES);
    costScale = options.get(COST_SCALE);
    twoWayCheck = options.get(TWO_WAY_CHECK);
  }
}
