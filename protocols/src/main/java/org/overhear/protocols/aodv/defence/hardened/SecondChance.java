package org.overhear.protocols.aodv.defence.hardened;

import java.util.Map;
import org.overhear.core.node.Hop;
import org.overhear.core.node.Node;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;

/**
 * Tries a link again before believing that it broke. Collisions and jamming also exhaust the MAC's
 * retries, and the signed flood that follows a false break causes more of them.
 */
final class SecondChance {
  private static final int MAX_NEIGHBOURS = 1024;
  private static final int FAILURES_FORGIVEN = 2;
  private static final long MAX_PAUSE_NANOS = 40_000_000;
  private static final long MEMORY_NANOS = 1_000_000_000;

  private final Node node;
  private final Map<Address, Streak> streaks = new BoundedMap<>(MAX_NEIGHBOURS);

  private record Streak(int failures, long latest) {}

  SecondChance(Node node) {
    this.node = node;
  }

  void succeeded(Address neighbour) {
    streaks.remove(neighbour);
  }

  /** Sends the packet again after a pause, or says that the link has failed too often. */
  boolean retry(Hop failed) {
    Streak last = streaks.get(failed.to());
    int failures =
        last == null || node.now() - last.latest() > MEMORY_NANOS ? 1 : last.failures() + 1;
    streaks.put(failed.to(), new Streak(failures, node.now()));
    if (failures > FAILURES_FORGIVEN) {
      return false;
    }
    node.at(
        node.now() + node.random("second chance").nextLong(MAX_PAUSE_NANOS),
        () -> node.send(failed.to(), failed.packet()));
    return true;
  }
}
