package org.overhear.core.time;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The clock and event queue of one run. Events at one instant run in the order they were scheduled,
 * those from {@link #atStartOf} before the rest.
 *
 * <p>It is a binary heap whose keys are kept in primitive arrays, so that sifting follows no
 * pointers.
 */
public final class Scheduler {
  private static final long ORDINARY = 1L << 62;

  private long[] times = new long[256];
  private long[] orders = new long[256];
  private @Nullable Runnable[] actions = new Runnable[256];
  private int size;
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

  /** When the next event is due, or {@link Long#MAX_VALUE}. */
  public long nextTime() {
    return size == 0 ? Long.MAX_VALUE : times[0];
  }

  /** Runs every event due at or before {@code time}, and leaves the clock there. */
  public void runThrough(long time) {
    while (size > 0 && times[0] <= time) {
      runNext();
    }
    now = Math.max(now, time);
  }

  /** Runs the next event. There must be one. */
  public void runNext() {
    Runnable action = actions[0];
    if (action == null) {
      throw new IllegalStateException("no event is pending");
    }
    now = times[0];
    removeFirst();
    action.run();
  }

  private void insert(long time, long order, Runnable action) {
    if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      orders = Arrays.copyOf(orders, 2 * size);
      actions = Arrays.copyOf(actions, 2 * size);
    }
    int hole = size++;
    while (hole > 0 && !precedes((hole - 1) / 2, time, order)) {
      move((hole - 1) / 2, hole);
      hole = (hole - 1) / 2;
    }
    times[hole] = time;
    orders[hole] = order;
    actions[hole] = action;
  }

  private void removeFirst() {
    int last = --size;
    int hole = 0;
    for (int child = 1; child < last; child = 2 * hole + 1) {
      if (child + 1 < last && precedes(child + 1, times[child], orders[child])) {
        child++;
      }
      if (!precedes(child, times[last], orders[last])) {
        break;
      }
      move(child, hole);
      hole = child;
    }
    move(last, hole);
    actions[last] = null;
  }

  private boolean precedes(int slot, long time, long order) {
    return times[slot] < time || (times[slot] == time && orders[slot] < order);
  }

  private void move(int from, int to) {
    times[to] = times[from];
    orders[to] = orders[from];
    actions[to] = actions[from];
  }
}
