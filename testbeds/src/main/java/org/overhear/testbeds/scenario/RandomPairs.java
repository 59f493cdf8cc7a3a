package org.overhear.testbeds.scenario;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.overhear.core.time.RandomStream;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Value;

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
  private final BitSet spentSources;
  private long wasted;

  record Pair(int from, int to) {}

  RandomPairs(Value written, long count, Reach reach, BitSet shunned) {
    this.written = written;
    this.reach = reach;
    this.shunned = shunned;
    spentSources = (BitSet) shunned.clone();
    leastHops =
        written.find("min-hops").map(hops -> (int) hops.integer(0, Integer.MAX_VALUE)).orElse(0);
    long free = (long) reach.nodes() - shunned.cardinality();
    if (count > free * (free - 1)) {
      throw written
          .section("flows")
          .unworkable(
              "only "
                  + free * (free - 1)
                  + " pairs of nodes can carry a flow. Ask for fewer flows.");
    }
  }

  Pair draw(RandomStream random) {
    Pair pair = leastHops == 0 ? anyPair(random) : distantPair(random);
    drawn.add(pair);
    return pair;
  }

  private Pair anyPair(RandomStream random) {
    Pair pair;
    do {
      pair = new Pair(random.nextInt(reach.nodes()), random.nextInt(reach.nodes()));
    } while (!isFree(pair));
    return pair;
  }

  private boolean isFree(Pair pair) {
    return pair.from() != pair.to()
        && !shunned.get(pair.from())
        && !shunned.get(pair.to())
        && !drawn.contains(pair);
  }

  private Pair distantPair(RandomStream random) {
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
        return pair;
      }
      spentSources.set(from);
      wasted += hops.length;
    }
    throw tooFew();
  }

  private BadInput tooFew() {
    return written
        .section("min-hops")
        .unworkable(
            "found only "
                + drawn.size()
                + " pairs that a path this long joins at time 0. Lower it, or ask for fewer flows.");
  }
}
