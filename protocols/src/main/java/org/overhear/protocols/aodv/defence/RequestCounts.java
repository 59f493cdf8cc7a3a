package org.overhear.protocols.aodv.defence;

import java.time.Duration;
import java.util.Map;
import org.overhear.core.node.Node;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.defence.TestReply;

/**
 * What each neighbour has been heard to do with requests. It counts as having received one that it
 * forwarded or answered, or that this node broadcast, with hops to spare, while it was in earshot.
 */
final class RequestCounts {
  private static final long IN_EARSHOT = Duration.ofSeconds(5).toNanos();

  /** A reply carries no request id, so time tells rings apart. They are at least 240 ms apart. */
  private static final long ONE_RING = Duration.ofMillis(200).toNanos();

  private record Search(Address originator, Address destination) {}

  private static final class Tally {
    final Map<Search, Long> counted = new BoundedMap<>(32);
    long lastHeard;
    long received;
    long forwarded;
    long replies;
  }

  private final Node node;
  private final Map<Address, Tally> tallies = new BoundedMap<>(Guard.TABLE_SIZE);

  RequestCounts(Node node) {
    this.node = node;
  }

  TestReply of(Address neighbour) {
    Tally tally = tallies.get(neighbour);
    return tally == null
        ? new TestReply(neighbour, 0, 0, 0)
        : new TestReply(neighbour, tally.received, tally.forwarded, tally.replies);
  }

  /** This node broadcasts a request. */
  void sent(Rreq request, int ttl) {
    Search search = new Search(request.originator(), request.destination());
    tallies.forEach(
        (neighbour, tally) -> {
          boolean party =
              neighbour.equals(search.originator) || neighbour.equals(search.destination);
          if (ttl > 1 && !party && node.now() - tally.lastHeard < IN_EARSHOT) {
            received(tally, search);
          }
        });
  }

  void heard(Address neighbour, Rreq request) {
    Tally tally = inEarshot(neighbour);
    if (!request.originator().equals(neighbour)) {
      received(tally, new Search(request.originator(), request.destination()));
      tally.forwarded++;
    }
  }

  void heard(Address neighbour, Rrep reply) {
    Tally tally = inEarshot(neighbour);
    if (!reply.destination().equals(neighbour)) {
      received(tally, new Search(reply.originator(), reply.destination()));
      tally.replies++;
    }
  }

  private Tally inEarshot(Address neighbour) {
    Tally tally = tallies.computeIfAbsent(neighbour, absent -> new Tally());
    tally.lastHeard = node.now();
    return tally;
  }

  private void received(Tally tally, Search search) {
    Long counted = tally.counted.get(search);
    if (counted == null || node.now() - counted > ONE_RING) {
      tally.counted.put(search, node.now());
      tally.received++;
    }
  }
}
