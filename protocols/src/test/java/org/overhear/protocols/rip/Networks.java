package org.overhear.protocols.rip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.generate.GnmRandomGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;
import org.overhear.core.agent.RouteView;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.run.Emulation;
import org.overhear.core.spec.Addresses;
import org.overhear.crypto.CryptoSettings;
import org.overhear.crypto.Mode;
import org.overhear.protocols.Lab;
import org.overhear.protocols.run.Run;

/** Networks for RIP's tests, and the shortest paths that their tables should hold. */
public final class Networks {
  private Networks() {}

  public static Lab wired(Lab lab) {
    return lab.protocol("rip")
        .mac(LinkProfile.Mac.WIRED)
        .crypto(CryptoSettings.DEFAULT.withMode(Mode.FAST));
  }

  /** A connected graph of this mean degree. */
  public static Graph<Integer, DefaultEdge> randomGraph(int nodes, int degree, long seed) {
    Random random = new Random(seed);
    while (true) {
      Graph<Integer, DefaultEdge> graph =
          new SimpleGraph<>(
              SupplierUtil.createIntegerSupplier(),
              SupplierUtil.createDefaultEdgeSupplier(),
              false);
      new GnmRandomGraphGenerator<Integer, DefaultEdge>(
              nodes, nodes * degree / 2, random, false, false)
          .generateGraph(graph);
      if (new ConnectivityInspector<>(graph).isConnected()) {
        return graph;
      }
    }
  }

  public static Lab wired(Graph<Integer, DefaultEdge> graph) {
    return wired(
        Lab.edges(
            graph.edgeSet().stream()
                .flatMapToInt(
                    edge -> IntStream.of(graph.getEdgeSource(edge), graph.getEdgeTarget(edge)))
                .toArray()));
  }

  /** The routes that are missing, too long, or by way of a neighbour that is no nearer. */
  public static List<String> wrongRoutes(Run run, int nodes, double seconds) {
    Emulation network = run.emulation();
    network.advanceTo(Lab.nanos(seconds));
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, nodes).forEach(graph::addVertex);
    for (int node = 0; node < nodes; node++) {
      for (int neighbour : network.neighbours(node)) {
        graph.addEdge(node, neighbour);
      }
    }
    double[][] distance = new double[nodes][];
    for (int node = 0; node < nodes; node++) {
      var paths = new BFSShortestPath<>(graph).getPaths(node);
      distance[node] = IntStream.range(0, nodes).mapToDouble(paths::getWeight).toArray();
    }
    List<String> wrong = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      List<RouteView> routes = network.routes(node);
      long inReach = Arrays.stream(distance[node]).filter(hops -> hops <= 15).count() - 1;
      if (routes.size() != inReach) {
        wrong.add(node + " has " + routes.size() + " of " + inReach + " routes");
      }
      for (RouteView route : routes) {
        int to = Addresses.node(route.destination(), nodes);
        int via = Addresses.node(route.nextHop(), nodes);
        if (route.hops() != distance[node][to]
            || !graph.containsEdge(node, via)
            || distance[via][to] != route.hops() - 1) {
          wrong.add(node + " has " + route);
        }
      }
    }
    return wrong;
  }
}
