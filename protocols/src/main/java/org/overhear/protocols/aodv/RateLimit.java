package org.overhear.protocols.aodv;

import java.util.ArrayDeque;
import java.util.Deque;

/** At most so many messages in any one second, §6.3 and §6.11. */
final class RateLimit {
  private static final long SECOND = 1_000_000_000;

  private final int perSecond;
  private final Deque<Long> latest = new ArrayDeque<>(0);

  RateLimit(int perSecond) {
    this.perSecond = perSecond;
  }

  /** Counts a message if one may be sent now. */
  boolean tryAcquire(long now) {
    if (nextAllowed() > now) {
      return false;
    }
    if (latest.size() == perSecond) {
      latest.removeFirst();
    }
    latest.addLast(now);
    return true;
  }

  long nextAllowed() {
    return latest.size() < perSecond ? 0 : latest.getFirst() + SECOND;
  }
}
