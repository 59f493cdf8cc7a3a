package org.overhear.protocols.aodv;

import java.util.Arrays;
import org.overhear.wire.aodv.Rreq;

/**
 * The requests seen within PATH_DISCOVERY_TIME, §6.5. Most arrivals repeat one of the last few, so
 * a search from the newest beats hashing.
 */
final class RecentRequests {
  private static final int MAX_REQUESTS = 1 << 13;

  private final long memory;

  /** Pairs of a key and the time when it is forgotten, oldest first. */
  private long[] entries = new long[8];

  private int end;

  RecentRequests(long memory) {
    this.memory = memory;
  }

  /** Remembers a request, and says whether it is new. An id is unique only to its originator. */
  boolean add(Rreq request, long now) {
    long key = (long) request.originator().bits() << 32 | Integer.toUnsignedLong(request.id());
    int start = end;
    while (start > 0 && entries[start - 1] > now) {
      start -= 2;
      if (entries[start] == key) {
        return false;
      }
    }
    if (end == entries.length) {
      compact(Math.max(start, end - MAX_REQUESTS));
    }
    entries[end++] = key;
    entries[end++] = now + memory;
    return true;
  }

  private void compact(int start) {
    end -= start;
    entries = Arrays.copyOfRange(entries, start, start + Math.max(8, 2 * end));
  }
}
