package org.overhear.protocols.linkstate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.jgrapht.traverse.ClosestFirstIterator;
import org.jspecify.annotations.Nullable;
import org.overhear.core.agent.RouteView;
import org.overhear.protocols.linkstate.api.Arc;
import org.overhear.wire.Address;

/** The shortest paths from one router, by Dijkstra's algorithm. The graph is not kept. */
final class PathTree {
  private record Step(Address node, @Nullable Step previous, Address first, int hops) {}

  private final Map<Address, Step> steps = new HashMap<>();

  PathTree(Address root, List<Arc> arcs) {
    Graph<Address, DefaultWeightedEdge> graph =
        new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
    graph.addVertex(root);
    for (Arc arc : arcs) {
      graph.addVertex(arc.from());
      graph.addVertex(arc.to());
      DefaultWeightedEdge edge =
          arc.from().equals(arc.to()) ? null : graph.addEdge(arc.from(), arc.to());
      if (edge != null) {
        graph.setEdgeWeight(edge, arc.cost());
      }
    }
    ClosestFirstIterator<Address, DefaultWeightedEdge> search =
        new ClosestFirstIterator<>(graph, root);
    search.next();
    while (search.hasNext()) {
      Address node = search.next();
      Step previous = steps.get(graph.getEdgeSource(search.getSpanningTreeEdge(node)));
      steps.put(
          node,
          previous == null
              ? new Step(node, null, node, 1)
              : new Step(node, previous, previous.first(), previous.hops() + 1));
    }
  }

  @Nullable Address nextHop(Address destination) {
    Step step = steps.get(destination);
    return step == null ? null : step.first();
  }

  List<Address> path(Address destination) {
    List<Address> path = new ArrayList<>();
    for (Step step = steps.get(destination); step != null; step = step.previous()) {
      path.add(step.node());
    }
    Collections.reverse(path);
    return path;
  }

  List<RouteView> routes() {
    return steps.values().stream()
        .sorted((one, other) -> one.node().compareTo(other.node()))
        .map(step -> new RouteView(step.node(), step.first(), step.hops()))
        .toList();
  }
}
