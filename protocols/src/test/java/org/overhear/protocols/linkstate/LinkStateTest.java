package org.overhear.protocols.linkstate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.overhear.protocols.Lab.nanos;
import static org.overhear.protocols.linkstate.Networks.linkState;

import java.util.List;
import java.util.Random;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overhear.core.agent.RouteView;
import org.overhear.core.metrics.Measurements;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.spec.Addresses;
import org.overhear.core.spec.Track;
import org.overhear.protocols.Lab;
import org.overhear.protocols.api.Unworkable;
import org.overhear.protocols.run.Run;

class LinkStateTest {
  /** From 0 to 2 through 1, or the long way through 3 and 4. */
  private static Lab ring() {
    return linkState(Lab.edges(0, 1, 1, 2, 0, 3, 3, 4, 4, 2));
  }

  private static List<RouteView> routesAt(Run run, double seconds, int node) {
    run.emulation().advanceTo(nanos(seconds));
    return run.emulation().routes(node);
  }

  private static RouteView route(int to, int via, int hops) {
    return new RouteView(Addresses.of(to), Addresses.of(via), hops);
  }

  @ParameterizedTest
  @CsvSource({"DCF, 0, 20", "IDEAL, 0.1, 20", "WIRED, 0.1, 20", "IDEAL, 0, 90"})
  void everyNextHopIsOnACheapestPath(LinkProfile.Mac mac, double loss, int nodes) {
    Graph<Integer, DefaultWeightedEdge> graph = Networks.random(nodes, 4, 9, new Random(1));
    FloydWarshallShortestPaths<Integer, DefaultWeightedEdge> truth =
        new FloydWarshallShortestPaths<>(graph);
    // Coming late, node 0 learns the database by exchange: in several packets, if it is large.
    Lab lab =
        Networks.lab(graph)
            .link(LinkProfile.DEFAULT.withMac(mac).withLoss(loss))
            .powerAt(0, 0, false)
            .powerAt(15, 0, true)
            .duration(60);
    try (Run run = lab.start()) {
      for (int node = 0; node < nodes; node++) {
        assertThat(routesAt(run, 50, node)).hasSize(nodes - 1);
        for (RouteView route : run.emulation().routes(node)) {
          int via = Addresses.node(route.nextHop(), nodes);
          int to = Addresses.node(route.destination(), nodes);
          assertThat(graph.getEdgeWeight(graph.getEdge(node, via)) + truth.getPathWeight(via, to))
              .isEqualTo(truth.getPathWeight(node, to));
        }
      }
    }
  }

  @Test
  void aSilentLinkGoesAfterTheDeadIntervalAndComesBack() {
    try (Run run = ring().linkAt(40, 1, 2, false).linkAt(80, 1, 2, true).duration(100).start()) {
      assertThat(routesAt(run, 59, 0)).contains(route(2, 1, 2));
      assertThat(routesAt(run, 71, 0)).contains(route(2, 3, 3));
      assertThat(routesAt(run, 93, 0)).contains(route(2, 1, 2));
    }
  }

  @ParameterizedTest
  @CsvSource({"DCF", "IDEAL", "WIRED"})
  void aLinkInUseIsReplacedAtOnce(LinkProfile.Mac mac) {
    Measurements.Data data =
        ring()
            .mac(mac)
            .linkAt(20.1, 1, 2, false)
            .flow(0, 2, 5, 29, 2, 5000)
            .run()
            .measured()
            .data();
    assertThat(data.delivered()).isGreaterThanOrEqualTo(data.sent() - 1);
  }

  @Test
  void aRebootedRouterSupersedesItsOldLsa() {
    Lab lab = ring().powerAt(20, 1, false).linkAt(21, 1, 2, false).powerAt(22, 1, true);
    try (Run run = lab.start()) {
      assertThat(routesAt(run, 29, 0)).contains(route(2, 3, 3), route(1, 1, 1));
    }
  }

  @Test
  void aQuietNetworkSendsOnlyHellosAndItsLsasNeverExpire() {
    try (Run run = ring().duration(4000).start()) {
      run.emulation().advanceTo(nanos(30));
      long updates = run.findings().measured().control().get("ospf-lsu").packets();
      run.emulation().advanceTo(nanos(1790));
      assertThat(run.findings().measured().control().get("ospf-lsu").packets()).isEqualTo(updates);
      assertThat(routesAt(run, 3999, 0)).hasSize(4);
    }
  }

  @Test
  void aCostBeyondTheLargestMetricIsWarnedOf() {
    assertThat(Networks.weighted(0, 1, 9000).run().warnings())
        .singleElement()
        .asString()
        .contains("cost-scale");
    assertThat(
            Networks.weighted(0, 1, 9000)
                .protocol("link-state", "cost-scale", 1.0)
                .run()
                .warnings())
        .isEmpty();
  }

  @Test
  void routesFollowANodeThatMoves() {
    // Node 3 passes along the chain, from beside its first node to beside its last.
    Track mover = new Track.Builder().add(0, -150, 100).add(nanos(120), 550, 100).build();
    Lab lab =
        linkState(
            Lab.moving(
                List.of(Track.fixed(0, 0), Track.fixed(200, 0), Track.fixed(400, 0), mover)));
    Measurements measured =
        lab.mac(LinkProfile.Mac.DCF).flow(0, 3, 5, 115, 1, 512).duration(120).run().measured();
    assertThat(measured.data().deliveryRatio()).isGreaterThan(0.95);
    assertThat(measured.flows().get(0).meanHops()).isBetween(1.5, 2.5);
  }

  @Test
  void aDeadIntervalWithinTheHelloIntervalIsRefused() {
    assertThatThrownBy(() -> ring().protocol("link-state", "dead-interval", Lab.seconds(10)).run())
        .isInstanceOf(Unworkable.class)
        .hasMessageContaining("dead-interval");
  }
}
