package org.overhear.protocols.rip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.overhear.protocols.rip.Networks.wired;
import static org.overhear.protocols.rip.Networks.wrongRoutes;

import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overhear.core.node.LinkProfile;
import org.overhear.protocols.Lab;
import org.overhear.protocols.run.Run;

class ConvergenceTest {
  @ParameterizedTest
  @CsvSource({
    "WIRED,",
    "IDEAL,",
    "DCF,",
    "WIRED,hmac",
    "DCF,hmac",
    "WIRED,consistency-check",
    "WIRED,pair",
    "WIRED,trusted-router",
    "DCF,trusted-router",
    "WIRED,hardened",
    "DCF,hardened"
  })
  void tablesAreTheShortestPathsAsLinksAndRoutersFailAndReturn(
      LinkProfile.Mac mac, String defence) {
    Graph<Integer, DefaultEdge> graph = Networks.randomGraph(14, 3, 1);
    Lab lab = wired(graph).mac(mac).duration(400);
    if (defence != null) {
      lab.defence(defence);
    }
    for (DefaultEdge edge : List.copyOf(graph.edgeSet()).subList(0, 3)) {
      lab.linkAt(80, graph.getEdgeSource(edge), graph.getEdgeTarget(edge), false);
      lab.linkAt(250, graph.getEdgeSource(edge), graph.getEdgeTarget(edge), true);
    }
    try (Run run = lab.powerAt(260, 5, false).powerAt(262, 5, true).start()) {
      for (int time : new int[] {79, 249, 399}) {
        assertThat(wrongRoutes(run, 14, time)).as("at %d s", time).isEmpty();
      }
      assertThat(run.findings().detection().accusations()).isEmpty();
    }
  }
}
