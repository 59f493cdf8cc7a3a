package org.overhear.testbeds.fuzz.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Delta debugging: leaves out ever smaller runs of an input for as long as it still fails. */
public final class Shrinker {
  private static final int MAX_TRIES = 2000;

  private Shrinker() {}

  public static <T> List<T> shrink(List<T> failing, Predicate<List<T>> fails) {
    List<T> least = failing;
    int tries = 0;
    for (int run = Math.max(1, least.size() / 2); run > 0; run /= 2) {
      int end = least.size();
      while (end > 0 && tries++ < MAX_TRIES) {
        int start = Math.max(0, end - run);
        List<T> candidate = new ArrayList<>(least);
        candidate.subList(start, end).clear();
        if (fails.test(candidate)) {
          least = candidate;
        }
        end = start;
      }
    }
    return least;
  }
}
