package org.overhear.testbeds.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.core.spec.Topology;
import org.overhear.core.spec.Track;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Value;

/** Refuses at once a network that would spend minutes running out of memory. */
final class Capacity {
  /** An idle AODV node on 802.11, as measured. Routes and queues come on top. */
  private static final long BYTES_A_NODE = 6_000;

  private Capacity() {}

  static void check(NetworkSpec network, Value written) {
    long nodes = network.names().size();
    if (network.topology() instanceof Topology.Placed placed
        && nodes * (nodes - 1) / 2 > Limits.RADIO_LINKS) {
      long links = leastLinks(placed.tracks(), network.link().profile().range());
      Limits.check(
          links,
          Limits.RADIO_LINKS,
          "pairs of nodes in range of each other in " + written.key(),
          written.place());
    }
    long heap = Runtime.getRuntime().maxMemory();
    if (nodes * BYTES_A_NODE > heap) {
      throw written.bad(
          "%s nodes need at least %s MB of memory, and Java has %s MB. Give it more, as with JAVA_TOOL_OPTIONS=-Xmx8g, or use fewer nodes."
              .formatted(nodes, nodes * BYTES_A_NODE / 1_000_000, heap / 1_000_000));
    }
  }

  /** All the nodes in a square whose diagonal is the range hear each other. */
  private static long leastLinks(List<Track> tracks, double range) {
    double side = range / Math.sqrt(2);
    Map<List<Double>, Integer> crowds = new HashMap<>();
    long links = 0;
    for (Track track : tracks) {
      List<Double> square = List.of(Math.floor(track.x(0) / side), Math.floor(track.y(0) / side));
      links += crowds.merge(square, 1, Integer::sum) - 1L;
    }
    return links;
  }
}
