package org.overhear.testbeds.scenario;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.overhear.core.time.RandomStream;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.input.Words;

/**
 * Draws the ends of random flows, no pair twice. A shunned node causes a fresh draw, so flows that
 * never met one stay as they would have been.
 */
final class RandomPairs {
  /** How many nodes fruitless searches may visit before the search is given up. */
  private static final long PATIENCE = 20_000_000;

  private final Value written;
  private final Reach reach;
  private final BitSet shunned;
  private final int leastHops;
  private final Set<Pair> drawn = new HashSet<>();
  private final BitSet spentSources = new BitSet();
  private final boolean repeats;
  private long wasted;

  record Pair(int from, int to) {}

  /** With {@code repeats}, the pairs are used again once each has had its turn. */
  RandomPairs(Value written, Reach reach, BitSet shunned, boolean repeats) {
    this.written = written;
    this.reach = reach;
    this.shunned = shunned;
    this.repeats = repeats;
    leastHops =
        written.find("min-hops").map(hops -> (int) hops.integer(0, Integer.MAX_VALUE)).orElse(0);
    spentSources.or(shunned);
  }

  Pair draw(RandomStream random) {
    Optional<Pair> pair = leastHops == 0 ? anyPair(random) : distantPair(random);
    if (pair.isEmpty() && repeats && !drawn.isEmpty()) {
      drawn.clear();
      spentSources.and(shunned);
      wasted = 0;
      return draw(random);
    }
    drawn.add(pair.orElseThrow(this::tooFew));
    return pair.get();
  }

  private Optional<Pair> anyPair(RandomStream random) {
    long free = (long) reach.nodes() - shunned.cardinality();
    if (drawn.size() >= free * (free - 1)) {
      return Optional.empty();
    }
    Pair pair;
    do {
      pair = new Pair(random.nextInt(reach.nodes()), random.nextInt(reach.nodes()));
    } while (!isFree(pair));
    return Optional.of(pair);
  }

  private boolean isFree(Pair pair) {
    return pair.from() != pair.to()
        && !shunned.get(pair.from())
        && !shunned.get(pair.to())
        && !drawn.contains(pair);
  }

  private Optional<Pair> distantPair(RandomStream random) {
    while (spentSources.nextClearBit(0) < reach.nodes() && wasted < PATIENCE) {
      int from = random.nextInt(reach.nodes());
      if (spentSources.get(from)) {
        continue;
      }
      int[] hops = reach.hopsFrom(from, new BitSet());
      int[] far = IntStream.range(0, hops.length).filter(to -> hops[to] >= leastHops).toArray();
      if (IntStream.of(far).anyMatch(to -> isFree(new Pair(from, to)))) {
        Pair pair;
        do {
          pair = new Pair(from, far[random.nextInt(far.length)]);
        } while (!isFree(pair));
        return Optional.of(pair);
      }
      spentSources.set(from);
      wasted += hops.length;
    }
    return Optional.empty();
  }

  private BadInput tooFew() {
    String found = "found only " + Words.count(drawn.size(), "pair");
    return leastHops == 0
        ? written
            .section("flows")
            .unworkable(found + " of nodes that can carry a flow. Ask for fewer flows.")
        : written
            .section("min-hops")
            .unworkable(
                found
                    + " that a path this long joins at time 0. Lower it, or ask for fewer flows.");
  }
}
