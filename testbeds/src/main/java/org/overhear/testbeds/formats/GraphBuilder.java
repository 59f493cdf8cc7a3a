package org.overhear.testbeds.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.overhear.core.spec.Topology;
import org.overhear.core.spec.Topology.Edge;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Words;

/** Turns nodes and edges as people list them into a simple undirected graph. */
public final class GraphBuilder {
  public static final double DEFAULT_COST = 1;

  private final Place source;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final List<Place> firstMentions = new ArrayList<>();
  private final Set<Integer> declared = new HashSet<>();
  private final Map<Long, Edge> edges = new HashMap<>();
  private final Omissions omissions = new Omissions();

  public GraphBuilder(Place source) {
    this.source = source;
  }

  /** Whether an edge's attribute of this name is its cost. */
  static boolean isCost(String attribute) {
    return List.of("weight", "cost", "metric").contains(attribute.toLowerCase(Locale.ROOT));
  }

  Omissions omissions() {
    return omissions;
  }

  /** Notes that the file calls its graph directed. */
  void directed(Place place) {
    omissions.add("directed graphs whose edges were made two-way", place);
  }

  void node(String name, Place place) {
    if (!declared.add(number(name, place))) {
      omissions.add("repeated node ids merged", place);
    }
  }

  public void edge(String from, String to, double cost, Place place) {
    if (cost < 0) {
      throw place.bad("the cost " + cost + " is negative. Use a cost above 0.");
    }
    int one = number(from, place);
    int other = number(to, place);
    if (one == other) {
      omissions.add("self-loops left out", place);
      return;
    }
    long pair = (long) Math.min(one, other) * Limits.NODES + Math.max(one, other);
    if (edges.containsKey(pair)) {
      omissions.add("parallel edges merged, keeping the lowest cost", place);
    }
    if (cost == 0) {
      omissions.add("costs of 0 raised to the lowest other cost", place);
    }
    edges.merge(
        pair, new Edge(one, other, cost), (old, edge) -> edge.cost() < old.cost() ? edge : old);
    Limits.check(edges.size(), Limits.EDGES, "edges", place);
  }

  private int number(String written, Place place) {
    String name = Words.tidy(written);
    if (name.isEmpty()) {
      throw place.bad("a node's name is empty. Give it one.");
    }
    Integer known = numbers.putIfAbsent(name, numbers.size());
    if (known != null) {
      return known;
    }
    firstMentions.add(place);
    Limits.check(numbers.size(), Limits.NODES, "nodes", place);
    return numbers.size() - 1;
  }

  public Layout build(Consumer<String> warnings) {
    if (numbers.isEmpty()) {
      throw source.bad("the graph has no nodes. List at least one edge.");
    }
    List<String> names = Layout.numbered(numbers.keySet());
    int[] renumbered = new int[names.size()];
    for (int node = 0; node < names.size(); node++) {
      renumbered[Objects.requireNonNull(numbers.get(names.get(node)))] = node;
      if (!declared.isEmpty() && !declared.contains(node)) {
        omissions.add("nodes added that only edges name", firstMentions.get(node));
      }
    }
    omissions.report(source, warnings);
    double lowest =
        edges.values().stream()
            .mapToDouble(Edge::cost)
            .filter(cost -> cost > 0)
            .min()
            .orElse(DEFAULT_COST);
    List<Edge> sorted =
        edges.values().stream()
            .map(
                edge ->
                    ordered(
                        renumbered[edge.one()],
                        renumbered[edge.other()],
                        Math.max(edge.cost(), lowest)))
            .sorted(Comparator.comparingInt(Edge::one).thenComparingInt(Edge::other))
            .toList();
    return new Layout(names, new Topology.Graph(sorted));
  }

  private static Edge ordered(int one, int other, double cost) {
    return new Edge(Math.min(one, other), Math.max(one, other), cost);
  }
}
