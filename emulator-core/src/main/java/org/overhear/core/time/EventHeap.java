package org.overhear.core.time;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A binary heap whose keys are kept in primitive arrays, so that sifting follows no pointers. */
final class EventHeap {
  private long[] times = new long[64];
  private long[] orders = new long[64];

  /** Not {@code Runnable[]}, where every store would fetch the action to check its type. */
  private @Nullable Object[] actions = new Object[64];

  private int size;

  /** When the first event is due, or {@link Long#MAX_VALUE}. */
  long firstTime() {
    return size == 0 ? Long.MAX_VALUE : times[0];
  }

  boolean startsBefore(EventHeap other) {
    return other.size == 0 || (size > 0 && precedes(0, other.times[0], other.orders[0]));
  }

  void add(long time, long order, Runnable action) {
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

  Runnable removeFirst() {
    Runnable first = (Runnable) Objects.requireNonNull(actions[0], "no event is pending");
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
    return first;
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
