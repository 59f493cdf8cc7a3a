package org.overhear.testbeds.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.overhear.core.spec.Topology;
import org.overhear.core.time.RandomStream;
import org.overhear.testbeds.formats.GraphBuilder;

/** A connected graph: a uniformly random spanning tree, and then uniformly random further edges. */
final class RandomGraph {
  private final int nodes;
  private final Set<Long> pairs = new HashSet<>();
  private final List<Topology.Edge> edges = new ArrayList<>();

  private RandomGraph(int nodes) {
    this.nodes = nodes;
  }

  /** {@code edgeCount} is at least enough for a tree, and at most every pair. */
  static Topology generate(int nodes, int edgeCount, long seed) {
    RandomStream random = new RandomStream(seed, "graph");
    RandomGraph graph = new RandomGraph(nodes);
    graph.span(random);
    while (graph.edges.size() < edgeCount) {
      graph.join(random.nextInt(nodes), random.nextInt(nodes));
    }
    return new Topology.Graph(graph.edges);
  }

  /** Aldous and Broder: walk at random, and keep the step by which each node is first reached. */
  private void span(RandomStream random) {
    boolean[] reached = new boolean[nodes];
    int at = random.nextInt(nodes);
    reached[at] = true;
    while (edges.size() < nodes - 1) {
      int next = random.nextInt(nodes);
      if (!reached[next]) {
        reached[next] = true;
        join(at, next);
      }
      at = next;
    }
  }

  private void join(int one, int other) {
    int low = Math.min(one, other);
    int high = Math.max(one, other);
    if (low != high && pairs.add((long) low * nodes + high)) {
      edges.add(new Topology.Edge(low, high, GraphBuilder.DEFAULT_COST));
    }
  }
}
