package org.overhear.protocols.aodv;

import java.time.Duration;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.api.Options;
import org.overhear.wire.aodv.Rreq;

/** The options with the defaults of §10 worked out. Times are nanoseconds. */
final class Parameters {
  static final int MAX_HOPS = 255;

  final boolean hello;
  final boolean helloWhenIdle;
  final boolean localRepair;
  final boolean rrepAck;
  final int requestFlags;
  final long jitter;
  final int buffer;
  final int initialSequence;

  final long activeRouteTimeout;
  final int allowedHelloLoss;
  final long blacklistTimeout;
  final long deletePeriod;
  final long helloInterval;
  final int localAddTtl;
  final int maxRepairTtl;
  final long myRouteTimeout;
  final int netDiameter;
  final long netTraversalTime;
  final long nextHopWait;
  final long nodeTraversalTime;
  final long pathDiscoveryTime;
  final int rerrRateLimit;
  final int rreqRateLimit;
  final int rreqRetries;
  final int timeoutBuffer;
  final int ttlStart;
  final int ttlIncrement;
  final int ttlThreshold;

  Parameters(Options options) {
    hello = options.get(AodvOptions.HELLO);
    helloWhenIdle = options.get(AodvOptions.HELLO_WHEN_IDLE);
    localRepair = options.get(AodvOptions.LOCAL_REPAIR);
    rrepAck = options.get(AodvOptions.RREP_ACK);
    requestFlags =
        (options.get(AodvOptions.GRATUITOUS) ? Rreq.GRATUITOUS : 0)
            | (options.get(AodvOptions.DESTINATION_ONLY) ? Rreq.DESTINATION_ONLY : 0);
    jitter = options.get(AodvOptions.JITTER).toNanos();
    buffer = options.getInt(AodvOptions.BUFFER);
    initialSequence = options.get(AodvOptions.INITIAL_SEQUENCE).intValue();

    activeRouteTimeout = options.get(AodvOptions.ACTIVE_ROUTE_TIMEOUT).toNanos();
    allowedHelloLoss = options.getInt(AodvOptions.ALLOWED_HELLO_LOSS);
    helloInterval = options.get(AodvOptions.HELLO_INTERVAL).toNanos();
    localAddTtl = options.getInt(AodvOptions.LOCAL_ADD_TTL);
    netDiameter = options.getInt(AodvOptions.NET_DIAMETER);
    nodeTraversalTime = options.get(AodvOptions.NODE_TRAVERSAL_TIME).toNanos();
    rerrRateLimit = options.getInt(AodvOptions.RERR_RATELIMIT);
    rreqRateLimit = options.getInt(AodvOptions.RREQ_RATELIMIT);
    rreqRetries = options.getInt(AodvOptions.RREQ_RETRIES);
    timeoutBuffer = options.getInt(AodvOptions.TIMEOUT_BUFFER);
    ttlStart = options.getInt(AodvOptions.TTL_START);
    ttlIncrement = options.getInt(AodvOptions.TTL_INCREMENT);
    ttlThreshold = options.getInt(AodvOptions.TTL_THRESHOLD);

    netTraversalTime =
        givenOr(options, AodvOptions.NET_TRAVERSAL_TIME, 2 * nodeTraversalTime * netDiameter);
    blacklistTimeout =
        givenOr(options, AodvOptions.BLACKLIST_TIMEOUT, rreqRetries * netTraversalTime);
    deletePeriod =
        givenOr(
            options, AodvOptions.DELETE_PERIOD, 5 * Math.max(activeRouteTimeout, helloInterval));
    myRouteTimeout = givenOr(options, AodvOptions.MY_ROUTE_TIMEOUT, 2 * activeRouteTimeout);
    nextHopWait = givenOr(options, AodvOptions.NEXT_HOP_WAIT, nodeTraversalTime + 10_000_000);
    pathDiscoveryTime = givenOr(options, AodvOptions.PATH_DISCOVERY_TIME, 2 * netTraversalTime);
    maxRepairTtl =
        options.find(AodvOptions.MAX_REPAIR_TTL).map(Long::intValue).orElse(netDiameter * 3 / 10);
  }

  private static long givenOr(Options options, Option<Duration> option, long derived) {
    return options.find(option).map(Duration::toNanos).orElse(derived);
  }

  long ringTraversalTime(int ttl) {
    return 2 * nodeTraversalTime * (ttl + timeoutBuffer);
  }
}
