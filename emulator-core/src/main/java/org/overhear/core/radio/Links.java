package org.overhear.core.radio;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.core.spec.Topology;

/** The links of a network as time passes: the topology's, less those cut or with an end off. */
public final class Links {
  private final Neighbourhood neighbourhood;
  private final Map<Long, Double> costs = new HashMap<>();
  private final Set<Long> cuts = new HashSet<>();
  private final boolean[] off;
  private int nodesOff;

  public Links(NetworkSpec network) {
    off = new boolean[network.names().size()];
    if (network.topology() instanceof Topology.Graph graph) {
      graph.edges().forEach(edge -> costs.put(pair(edge.one(), edge.other()), edge.cost()));
      neighbourhood = adjacency(graph, off.length);
    } else {
      neighbourhood =
          new Plane(
              ((Topology.Placed) network.topology()).tracks(), network.link().profile().range());
    }
  }

  /** The links at time 0, weighted by cost, between nodes by number. */
  public static Graph<Integer, DefaultWeightedEdge> survey(NetworkSpec network) {
    Links links = new Links(network);
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, links.off.length).forEach(graph::addVertex);
    for (int node = 0; node < links.off.length; node++) {
      for (int other : links.of(node, 0)) {
        if (node < other) {
          Graphs.addEdge(graph, node, other, links.cost(node, other));
        }
      }
    }
    return graph;
  }

  private static Neighbourhood adjacency(Topology.Graph graph, int nodes) {
    IntStream.Builder[] lists = new IntStream.Builder[nodes];
    Arrays.setAll(lists, node -> IntStream.builder());
    for (Topology.Edge edge : graph.edges()) {
      lists[edge.one()].add(edge.other());
      lists[edge.other()].add(edge.one());
    }
    int[][] adjacent = new int[nodes][];
    Arrays.setAll(adjacent, node -> lists[node].build().sorted().toArray());
    return (node, now) -> adjacent[node];
  }

  /** The node's neighbours in ascending order. The array is shared and never changes. */
  public int[] of(int node, long now) {
    return working(node, neighbourhood.of(node, now));
  }

  int[] working(int node, int[] others) {
    if (cuts.isEmpty() && nodesOff == 0) {
      return others;
    }
    return Arrays.stream(others)
        .filter(other -> !off[node] && !off[other] && !cuts.contains(pair(node, other)))
        .toArray();
  }

  public int count(long now) {
    long ends = 0;
    for (int node = 0; node < off.length; node++) {
      ends += of(node, now).length;
    }
    return (int) (ends / 2);
  }

  public double cost(int one, int other) {
    return costs.getOrDefault(pair(one, other), 1.0);
  }

  public void setLink(int one, int other, boolean up) {
    if (up) {
      cuts.remove(pair(one, other));
    } else {
      cuts.add(pair(one, other));
    }
  }

  public boolean isOn(int node) {
    return !off[node];
  }

  public void setPower(int node, boolean on) {
    if (isOn(node) != on) {
      off[node] = !on;
      nodesOff += on ? -1 : 1;
    }
  }

  /** A key for two nodes in either order. It is scrambled so that it hashes well. */
  static long pair(int one, int other) {
    return ((long) Math.min(one, other) << 32 | Math.max(one, other)) * 0x9E37_79B9_7F4A_7C15L;
  }
}
