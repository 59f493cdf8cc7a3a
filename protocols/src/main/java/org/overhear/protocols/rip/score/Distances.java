package org.overhear.protocols.rip.score;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.overhear.core.radio.Links;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.wire.rip.RipEntry;

/** Hop counts in the network at time 0. */
final class Distances {
  private static final int REACH = RipEntry.INFINITY - 1;

  private final List<String> names;
  private final Graph<Integer, DefaultWeightedEdge> graph;

  Distances(NetworkSpec network) {
    names = network.names();
    graph = Links.survey(network);
  }

  int degree(int node) {
    return Graphs.neighborListOf(graph, node).size();
  }

  /** The hops to each node, or 0 to one that cannot be reached. */
  int[] from(int node) {
    int[] hops = new int[names.size()];
    BreadthFirstIterator<Integer, DefaultWeightedEdge> search =
        new BreadthFirstIterator<>(graph, node);
    search.forEachRemaining(reached -> hops[reached] = search.getDepth(reached));
    return hops;
  }

  Optional<String> warning() {
    for (int node = 0; node < names.size(); node++) {
      int[] hops = from(node);
      int farthest =
          IntStream.range(0, hops.length).reduce(node, (a, b) -> hops[b] > hops[a] ? b : a);
      if (hops[farthest] > REACH) {
        return Optional.of(
            "the network is wider than RIP's 15 hops: "
                + names.get(node)
                + " and "
                + names.get(farthest)
                + " are "
                + hops[farthest]
                + " hops apart, and routers that far apart have no route to each other. Use link-state, or a narrower network.");
      }
    }
    return Optional.empty();
  }
}
