package org.overhear.protocols.aodv;

import java.time.Duration;
import java.util.List;
import org.overhear.protocols.api.Option;

/** What a scenario can set. Names in the second group are those of §10. */
final class AodvOptions {
  static final Option<Boolean> HELLO =
      Option.flag("hello", false, "Send hellos while part of an active route.");
  static final Option<Boolean> HELLO_WHEN_IDLE =
      Option.flag("hello-when-idle", false, "With hello, send them on idle nodes too.");
  static final Option<Boolean> LOCAL_REPAIR =
      Option.flag(
          "local-repair", false, "A relay searches for a new route before it reports a break.");
  static final Option<Boolean> GRATUITOUS =
      Option.flag(
          "gratuitous", false, "Set the G flag: a relay that answers also tells the destination.");
  static final Option<Boolean> DESTINATION_ONLY =
      Option.flag("destination-only", false, "Set the D flag: no relay answers.");
  static final Option<Boolean> RREP_ACK =
      Option.flag(
          "rrep-ack",
          false,
          "Set the A flag, and blacklist a neighbour that does not acknowledge.");
  static final Option<Duration> JITTER =
      Option.duration("jitter", Duration.ofMillis(10), "Longest random wait before a broadcast.");
  static final Option<Long> BUFFER =
      Option.integer("buffer", 64, "Packets that a node keeps while it searches for routes.")
          .within(1, 10_000);
  static final Option<Long> INITIAL_SEQUENCE =
      Option.integer("initial-sequence", 0, "Each node's sequence number at the start.")
          .within(0, 0xFFFF_FFFFL);

  static final Option<Duration> ACTIVE_ROUTE_TIMEOUT =
      Option.period(
          "active-route-timeout", Duration.ofSeconds(3), "How long a route outlives its last use.");
  static final Option<Long> ALLOWED_HELLO_LOSS =
      count("allowed-hello-loss", 2, 1, "Hello intervals of silence after which a link is lost.");
  static final Option<Duration> BLACKLIST_TIMEOUT =
      derived("blacklist-timeout", "rreq-retries times net-traversal-time");
  static final Option<Duration> DELETE_PERIOD =
      derived("delete-period", "5 times the longer of active-route-timeout and hello-interval");
  static final Option<Duration> HELLO_INTERVAL =
      Option.period("hello-interval", Duration.ofSeconds(1), "Time between hellos.");
  static final Option<Long> LOCAL_ADD_TTL =
      count("local-add-ttl", 2, 0, "Extra hops for a local repair's search.");
  static final Option<Long> MAX_REPAIR_TTL =
      count(
              "max-repair-ttl",
              0,
              0,
              "Farthest destination to repair locally. By default 0.3 times net-diameter.")
          .derived();
  static final Option<Duration> MY_ROUTE_TIMEOUT =
      derived("my-route-timeout", "twice active-route-timeout");
  static final Option<Long> NET_DIAMETER =
      count("net-diameter", 35, 1, "Most hops that a search covers.");
  static final Option<Duration> NET_TRAVERSAL_TIME =
      derived("net-traversal-time", "twice node-traversal-time times net-diameter");
  static final Option<Duration> NEXT_HOP_WAIT =
      derived("next-hop-wait", "node-traversal-time plus 10ms");
  static final Option<Duration> NODE_TRAVERSAL_TIME =
      Option.period(
              "node-traversal-time",
              Duration.ofMillis(40),
              "A cautious estimate of one hop's delay.")
          .within(1e6, 1e12);
  static final Option<Duration> PATH_DISCOVERY_TIME =
      derived("path-discovery-time", "twice net-traversal-time");
  static final Option<Long> RERR_RATELIMIT =
      count("rerr-ratelimit", 10, 1, "Most errors that a node sends in a second.")
          .within(1, 10_000);
  static final Option<Long> RREQ_RATELIMIT =
      count("rreq-ratelimit", 10, 1, "Most requests that a node originates in a second.")
          .within(1, 10_000);
  static final Option<Long> RREQ_RETRIES =
      count("rreq-retries", 2, 0, "Further network-wide searches after the first.").within(0, 30);
  static final Option<Long> TIMEOUT_BUFFER =
      count("timeout-buffer", 2, 0, "Extra hops' worth of waiting for a ring's reply.");
  static final Option<Long> TTL_START = count("ttl-start", 1, 1, "The first ring's width.");
  static final Option<Long> TTL_INCREMENT =
      count("ttl-increment", 2, 1, "How much each ring widens.");
  static final Option<Long> TTL_THRESHOLD =
      count("ttl-threshold", 7, 0, "The widest ring before the whole network is searched.");

  static final List<Option<?>> ALL =
      List.of(
          HELLO,
          HELLO_WHEN_IDLE,
          LOCAL_REPAIR,
          GRATUITOUS,
          DESTINATION_ONLY,
          RREP_ACK,
          JITTER,
          BUFFER,
          INITIAL_SEQUENCE,
          ACTIVE_ROUTE_TIMEOUT,
          ALLOWED_HELLO_LOSS,
          BLACKLIST_TIMEOUT,
          DELETE_PERIOD,
          HELLO_INTERVAL,
          LOCAL_ADD_TTL,
          MAX_REPAIR_TTL,
          MY_ROUTE_TIMEOUT,
          NET_DIAMETER,
          NET_TRAVERSAL_TIME,
          NEXT_HOP_WAIT,
          NODE_TRAVERSAL_TIME,
          PATH_DISCOVERY_TIME,
          RERR_RATELIMIT,
          RREQ_RATELIMIT,
          RREQ_RETRIES,
          TIMEOUT_BUFFER,
          TTL_START,
          TTL_INCREMENT,
          TTL_THRESHOLD);

  private AodvOptions() {}

  private static Option<Long> count(String name, long fallback, int least, String help) {
    return Option.integer(name, fallback, help).within(least, 255);
  }

  private static Option<Duration> derived(String name, String formula) {
    return Option.period(name, Duration.ZERO, "By default " + formula + ".").derived();
  }
}
