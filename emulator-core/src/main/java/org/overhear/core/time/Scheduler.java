package org.overhear.core.time;

/**
 * The clock and event queue of one run. Events at one instant run in the order they were scheduled,
 * those from {@link #atStartOf} before the rest.
 *
 * <p>Most events are a MAC's and soon over, while most of those that wait are protocols' timers.
 * Each kind has its own heap, so that the busy one stays shallow.
 */
public final class Scheduler {
  private static final long ORDINARY = 1L << 62;
  private static final long SOON_NANOS = 30_000_000;

  private final EventHeap soon = new EventHeap();
  private final EventHeap later = new EventHeap();
  private long scheduled;
  private long now;

  public long now() {
    return now;
  }

  /** Runs {@code action} at {@code time}, or now if that has passed. */
  public void at(long time, Runnable action) {
    insert(Math.max(time, now), ORDINARY + scheduled++, action);
  }

  /** Like {@link #at}, for something that ends at {@code time} and must not overlap what starts. */
  public void atStartOf(long time, Runnable action) {
    insert(Math.max(time, now), scheduled++, action);
  }

  private void insert(long time, long order, Runnable action) {
    (time - now < SOON_NANOS ? soon : later).add(time, order, action);
  }

  /** When the next event is due, or {@link Long#MAX_VALUE}. */
  public long nextTime() {
    return Math.min(soon.firstTime(), later.firstTime());
  }

  /** Runs every event due at or before {@code time}, and leaves the clock there. */
  public void runThrough(long time) {
    while (nextTime() <= Math.min(time, Long.MAX_VALUE - 1)) {
      runNext();
    }
    now = Math.max(now, time);
  }

  /** Runs the next event. There must be one. */
  public void runNext() {
    EventHeap first = soon.startsBefore(later) ? soon : later;
    now = first.firstTime();
    first.removeFirst().run();
  }
}
