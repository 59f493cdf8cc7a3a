package org.overhear.protocols.rip;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultEdge;
import org.overhear.protocols.Lab;
import org.overhear.protocols.run.Findings;

/** Networks under attack, and the figures of their runs. */
public final class Trials {
  private Trials() {}

  /**
   * Fifty routers of degree 6, of which the first few attack, and ten flows among the others, three
   * of them with an attacker on the shortest path. The honest routers are connected, so that every
   * packet could arrive.
   */
  public static Lab fifty(
      int attackers, double flowsFrom, double end, String attack, Object... options) {
    Set<Integer> honest = IntStream.range(attackers, 50).boxed().collect(Collectors.toSet());
    Graph<Integer, DefaultEdge> graph =
        IntStream.range(1, 100)
            .mapToObj(seed -> Networks.randomGraph(50, 6, seed))
            .filter(
                each -> new ConnectivityInspector<>(new AsSubgraph<>(each, honest)).isConnected())
            .findFirst()
            .orElseThrow();
    Lab lab = Networks.wired(graph).duration(end);
    IntStream.range(0, attackers).forEach(node -> lab.attacker(node, attack, options));
    IntStream.range(0, 7)
        .forEach(flow -> lab.flow(11 + flow, 35 + flow, flowsFrom, end - 5, 4, 64));
    honest.stream()
        .sorted()
        .flatMap(
            from ->
                honest.stream()
                    .sorted()
                    .filter(to -> isOnlyByWayOfAttackers(graph, from, to, honest))
                    .limit(1)
                    .map(to -> List.of(from, to)))
        .limit(3)
        .forEach(ends -> lab.flow(ends.get(0), ends.get(1), flowsFrom, end - 5, 4, 64));
    return lab;
  }

  /** Whether two routers are two hops apart, with none but attackers between them. */
  private static boolean isOnlyByWayOfAttackers(
      Graph<Integer, DefaultEdge> graph, int from, int to, Set<Integer> honest) {
    List<Integer> between =
        Graphs.neighborListOf(graph, from).stream()
            .filter(middle -> graph.containsEdge(middle, to))
            .toList();
    return from != to
        && !graph.containsEdge(from, to)
        && !between.isEmpty()
        && Collections.disjoint(between, honest);
  }

  /** From 0 to 3 by way of 1, or one hop longer by way of 2 and 4. Node 5 hangs on 0, 6 on 3. */
  public static Lab detour() {
    return Networks.wired(Lab.edges(0, 1, 1, 3, 0, 2, 2, 4, 4, 3, 0, 5, 3, 6));
  }

  public static double delivery(Findings findings) {
    return findings.measured().data().deliveryRatio();
  }

  public static double figure(Findings findings, String group, String key) {
    return ((Number) ((Map<?, ?>) findings.figures().get(group)).get(key)).doubleValue();
  }

  public static double updates(Findings findings, String key) {
    return figure(findings, "updates", key);
  }
}
