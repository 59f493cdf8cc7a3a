package org.overhear.testbeds.scenario;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.overhear.core.radio.Links;
import org.overhear.core.spec.NetworkSpec;

/** Who can reach whom at time 0. The links are worked out only if someone asks. */
final class Reach {
  static final int UNREACHABLE = -1;

  private final NetworkSpec network;
  private @Nullable Links links;

  Reach(NetworkSpec network) {
    this.network = network;
  }

  int nodes() {
    return network.names().size();
  }

  int[] neighbours(int node) {
    if (links == null) {
      links = new Links(network);
    }
    return links.of(node, 0);
  }

  /** The hops from a node to each other, on paths that avoid some. */
  int[] hopsFrom(int source, BitSet avoided) {
    int[] hops = new int[nodes()];
    Arrays.fill(hops, UNREACHABLE);
    hops[source] = 0;
    int[] queue = new int[nodes()];
    int tail = 0;
    queue[tail++] = source;
    for (int head = 0; head < tail; head++) {
      for (int next : neighbours(queue[head])) {
        if (hops[next] == UNREACHABLE && !avoided.get(next)) {
          hops[next] = hops[queue[head]] + 1;
          queue[tail++] = next;
        }
      }
    }
    return hops;
  }

  /** Whether losing this node, as well as those gone, would part some of the others. */
  boolean isCut(int node, BitSet gone) {
    BitSet without = (BitSet) gone.clone();
    without.set(node);
    int[] around = Arrays.stream(neighbours(node)).filter(other -> !gone.get(other)).toArray();
    if (around.length < 2) {
      return false;
    }
    int[] hops = hopsFrom(around[0], without);
    return Arrays.stream(around).anyMatch(other -> hops[other] == UNREACHABLE);
  }
}
