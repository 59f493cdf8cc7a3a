package org.overhear.protocols.linkstate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.spec.Topology;
import org.overhear.crypto.CryptoSettings;
import org.overhear.crypto.Mode;
import org.overhear.protocols.Lab;
import org.overhear.protocols.run.Findings;

/** Networks for tests of link-state routing. */
public final class Networks {
  private Networks() {}

  /** Link state on the ideal MAC with fast signatures. */
  public static Lab linkState(Lab lab) {
    return lab.protocol("link-state")
        .mac(LinkProfile.Mac.IDEAL)
        .crypto(CryptoSettings.DEFAULT.withMode(Mode.FAST));
  }

  public static double delivery(Findings findings) {
    return findings.measured().data().deliveryRatio();
  }

  /** Each excluded link as the names of its ends, in order, such as {@code 0-2}. */
  public static List<String> excluded(Findings findings) {
    Map<?, ?> figures = (Map<?, ?>) findings.figures().get("link_state");
    return ((List<?>) figures.get("excluded_links"))
        .stream()
            .map(exclusion -> (List<?>) ((Map<?, ?>) exclusion).get("link"))
            .map(
                ends ->
                    ends.stream().map(Object::toString).sorted().collect(Collectors.joining("-")))
            .toList();
  }

  /** A connected graph with whole costs from 1 to {@code highestCost}. */
  public static Graph<Integer, DefaultWeightedEdge> random(
      int nodes, int degree, int highestCost, Random random) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, nodes).forEach(graph::addVertex);
    for (int node = 1; node < nodes; node++) {
      Graphs.addEdge(graph, node, random.nextInt(node), 1 + random.nextInt(highestCost));
    }
    while (graph.edgeSet().size() < nodes * degree / 2) {
      int one = random.nextInt(nodes);
      int other = random.nextInt(nodes);
      if (one != other && !graph.containsEdge(one, other)) {
        Graphs.addEdge(graph, one, other, 1 + random.nextInt(highestCost));
      }
    }
    return graph;
  }

  /** A graph from the two ends and the cost of each link in turn. */
  public static Lab weighted(int... links) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    for (int i = 0; i < links.length; i += 3) {
      Graphs.addEdgeWithVertices(graph, links[i], links[i + 1], links[i + 2]);
    }
    return lab(graph);
  }

  public static Lab lab(Graph<Integer, DefaultWeightedEdge> graph) {
    List<Topology.Edge> edges =
        graph.edgeSet().stream()
            .map(
                edge ->
                    new Topology.Edge(
                        graph.getEdgeSource(edge),
                        graph.getEdgeTarget(edge),
                        graph.getEdgeWeight(edge)))
            .toList();
    return linkState(new Lab(graph.vertexSet().size(), new Topology.Graph(edges)));
  }

  /** Twenty nodes, some malicious, and flows of three hops or more among the connected rest. */
  public record Field(
      Graph<Integer, DefaultWeightedEdge> graph, List<Integer> malicious, List<int[]> flows) {
    public static Field draw(long seed, int attackers, int flows) {
      Random random = new Random(seed);
      while (true) {
        Graph<Integer, DefaultWeightedEdge> graph = random(20, 4, 1, random);
        List<Integer> nodes = new ArrayList<>(graph.vertexSet());
        Collections.shuffle(nodes, random);
        Set<Integer> honest = new TreeSet<>(nodes.subList(attackers, nodes.size()));
        if (!new ConnectivityInspector<>(new AsSubgraph<>(graph, honest)).isConnected()) {
          continue;
        }
        List<int[]> pairs = new ArrayList<>();
        for (int from : honest) {
          honest.stream()
              .filter(to -> BFSShortestPath.findPathBetween(graph, from, to).getLength() >= 3)
              .forEach(to -> pairs.add(new int[] {from, to}));
        }
        if (pairs.size() >= flows) {
          Collections.shuffle(pairs, random);
          return new Field(graph, nodes.subList(0, attackers), pairs.subList(0, flows));
        }
      }
    }

    /** Each flow sends a packet a second, and the run goes on for ten seconds after the last. */
    public Lab lab(String attack, double start, double stop, int size) {
      Lab lab = Networks.lab(graph).duration(stop + 10);
      malicious.forEach(node -> lab.attacker(node, attack));
      for (int i = 0; i < flows.size(); i++) {
        lab.flow(
            flows.get(i)[0], flows.get(i)[1], start + (double) i / flows.size(), stop, 1, size);
      }
      return lab;
    }
  }
}
