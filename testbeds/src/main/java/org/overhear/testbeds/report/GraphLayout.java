package org.overhear.testbeds.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.overhear.core.spec.Topology;
import org.overhear.core.spec.Track;

/**
 * Places a graph's nodes so that distance on the page follows distance in hops, by stochastic
 * descent on stress. Spring layouts, which JGraphT has, leave chains and rings tangled.
 */
final class GraphLayout {
  private static final int MOST_PIVOTS = 80;
  private static final int ROUNDS = 40;
  private static final double HOP_LENGTH = 100;

  private record Pair(int one, int other, double hops) {}

  private GraphLayout() {}

  static List<Track> of(int nodes, List<Topology.Edge> edges) {
    Random random = new Random(1);
    List<Pair> pairs = pairs(nodes, edges, random);
    double[] xs = IntStream.range(0, nodes).mapToDouble(node -> random.nextDouble()).toArray();
    double[] ys = IntStream.range(0, nodes).mapToDouble(node -> random.nextDouble()).toArray();
    double widest = pairs.stream().mapToDouble(Pair::hops).max().orElse(1);
    for (int round = 0; round < ROUNDS; round++) {
      double step =
          widest * widest * StrictMath.pow(0.05 / (widest * widest), round / (ROUNDS - 1.0));
      Collections.shuffle(pairs, random);
      pairs.forEach(pair -> relax(pair, step, xs, ys));
    }
    return alongLongestAxis(xs, ys);
  }

  /** Every edge, and every node's distance from a sample of pivots. */
  private static List<Pair> pairs(int nodes, List<Topology.Edge> edges, Random random) {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, nodes).forEach(graph::addVertex);
    List<Pair> pairs = new ArrayList<>();
    for (Topology.Edge edge : edges) {
      graph.addEdge(edge.one(), edge.other());
      pairs.add(new Pair(edge.one(), edge.other(), 1));
    }
    List<Integer> pivots = new ArrayList<>(graph.vertexSet());
    Collections.shuffle(pivots, random);
    double unreachable = Math.sqrt(nodes);
    for (int pivot : pivots.subList(0, Math.min(nodes, MOST_PIVOTS))) {
      SingleSourcePaths<Integer, DefaultEdge> paths = new BFSShortestPath<>(graph).getPaths(pivot);
      for (int node = 0; node < nodes; node++) {
        double hops = paths.getWeight(node);
        if (hops > 1) {
          pairs.add(new Pair(pivot, node, Double.isInfinite(hops) ? unreachable : hops));
        }
      }
    }
    return pairs;
  }

  private static void relax(Pair pair, double step, double[] xs, double[] ys) {
    double dx = xs[pair.one()] - xs[pair.other()];
    double dy = ys[pair.one()] - ys[pair.other()];
    double distance = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
    double pull =
        Math.min(1, step / (pair.hops() * pair.hops())) * (distance - pair.hops()) / (2 * distance);
    xs[pair.one()] -= pull * dx;
    ys[pair.one()] -= pull * dy;
    xs[pair.other()] += pull * dx;
    ys[pair.other()] += pull * dy;
  }

  /** Turns the drawing so that it is wider than it is tall. */
  private static List<Track> alongLongestAxis(double[] xs, double[] ys) {
    double angle =
        StrictMath.atan2(2 * covariance(xs, ys), covariance(xs, xs) - covariance(ys, ys)) / 2;
    double cos = HOP_LENGTH * StrictMath.cos(angle);
    double sin = HOP_LENGTH * StrictMath.sin(angle);
    return IntStream.range(0, xs.length)
        .mapToObj(
            node -> Track.fixed(xs[node] * cos + ys[node] * sin, ys[node] * cos - xs[node] * sin))
        .toList();
  }

  private static double covariance(double[] one, double[] other) {
    double products = 0;
    double sumOfOne = 0;
    double sumOfOther = 0;
    for (int i = 0; i < one.length; i++) {
      products += one[i] * other[i];
      sumOfOne += one[i];
      sumOfOther += other[i];
    }
    return (products - sumOfOne * sumOfOther / one.length) / one.length;
  }
}
