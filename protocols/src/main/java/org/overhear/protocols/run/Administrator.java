package org.overhear.protocols.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.scoring.HarmonicCentrality;
import org.jgrapht.graph.AsUnweightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.overhear.core.radio.Links;
import org.overhear.core.spec.Addresses;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Unworkable;
import org.overhear.wire.Address;

/** What a network's administrator works out before switching it on. */
public final class Administrator {
  private Administrator() {}

  /** The routers that the defences name, then as many of the most central as they still need. */
  public static List<Integer> trustedRouters(
      NetworkSpec network, List<Configured<Defence>> defences, Set<Integer> listedAttackers) {
    Set<Integer> trusted = new LinkedHashSet<>();
    int wanted = 0;
    for (Configured<Defence> defence : defences) {
      Defence.TrustedRouters request = defence.component().trustedRouters(defence.options());
      wanted = Math.max(wanted, request.count());
      for (Address named : request.named()) {
        trusted.add(Addresses.node(named, network.names().size()));
      }
    }
    if (trusted.size() < wanted) {
      for (int node : byCentrality(network)) {
        if (trusted.size() < wanted && !listedAttackers.contains(node)) {
          trusted.add(node);
        }
      }
      if (trusted.isEmpty()) {
        throw new Unworkable(
            "every node is an attacker, so none can be the trusted router. List fewer.");
      }
    }
    return List.copyOf(trusted);
  }

  private static List<Integer> byCentrality(NetworkSpec network) {
    Map<Integer, Double> scores =
        new HarmonicCentrality<>(new AsUnweightedGraph<>(Links.survey(network))).getScores();
    List<Integer> nodes = new ArrayList<>(scores.keySet());
    // Rounded, so that equally central nodes go by number and not by the order of a sum.
    nodes.sort(
        Comparator.<Integer>comparingLong(node -> -Math.round(scores.getOrDefault(node, 0.0) * 1e9))
            .thenComparing(node -> node));
    return nodes;
  }

  static List<Context.Link> survey(NetworkSpec network) {
    Graph<Integer, DefaultWeightedEdge> graph = Links.survey(network);
    return graph.edgeSet().stream()
        .map(
            edge ->
                new Context.Link(
                    Addresses.of(graph.getEdgeSource(edge)),
                    Addresses.of(graph.getEdgeTarget(edge))))
        .toList();
  }
}
