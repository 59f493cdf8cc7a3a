package org.overhear.testbeds.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.overhear.core.spec.Fault;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.core.spec.Topology;
import org.overhear.core.spec.Track;
import org.overhear.protocols.run.Experiment;

/** What the replay knows before the run: who is where, who attacks, and what fails when. */
final class Stage {
  /** Shared among the nodes. A track with more than its share is sampled at even times. */
  private static final int MOST_WAYPOINTS = 200_000;

  private Stage() {}

  static void write(Experiment experiment, ObjectNode page) {
    NetworkSpec network = experiment.network();
    // As text, because a script would round a large number.
    page.put("seed", Long.toString(network.seed()));
    page.put("protocol", experiment.protocol().name());
    page.put("mac", network.link().profile().mac().name().toLowerCase(Locale.ROOT));
    experiment
        .defences()
        .forEach(defence -> page.withArrayProperty("defences").add(defence.name()));
    network.names().forEach(page.putArray("names")::add);
    experiment.trustedRouters().forEach(page.putArray("trusted")::add);
    ArrayNode flows = page.putArray("flows");
    network.flows().forEach(flow -> flows.addArray().add(flow.from()).add(flow.to()));
    ArrayNode attackers = page.putArray("attackers");
    for (Experiment.Attacker attacker : experiment.attackers()) {
      attackers
          .addObject()
          .put("node", attacker.node())
          .put("attack", attacker.attack().name())
          .put("start", attacker.start() / 1e9);
    }
    writeFaults(network.faults(), page.putArray("faults"));
    writeTopology(network, page);
  }

  private static void writeFaults(List<Fault> faults, ArrayNode rows) {
    for (Fault fault : faults) {
      ObjectNode row = rows.addObject().put("at", fault.at() / 1e9);
      if (fault instanceof Fault.Link link) {
        row.put("up", link.up()).putArray("nodes").add(link.one()).add(link.other());
      } else if (fault instanceof Fault.Power power) {
        row.put("up", power.up()).putArray("nodes").add(power.node());
      }
    }
  }

  private static void writeTopology(NetworkSpec network, ObjectNode page) {
    List<Track> tracks;
    if (network.topology() instanceof Topology.Graph graph) {
      ArrayNode edges = page.putArray("edges");
      graph.edges().forEach(edge -> edges.addArray().add(edge.one()).add(edge.other()));
      tracks = GraphLayout.of(network.names().size(), graph.edges());
    } else {
      page.put("range", network.link().profile().range());
      tracks = ((Topology.Placed) network.topology()).tracks();
    }
    ArrayNode rows = page.putArray("tracks");
    for (Track track : tracks) {
      writeTrack(
          track, network.duration(), Math.max(2, MOST_WAYPOINTS / tracks.size()), rows.addArray());
    }
  }

  /** Writes time, x and y over and over, from the start of the run to its end. */
  private static void writeTrack(Track track, long duration, int mostPoints, ArrayNode row) {
    int first = track.waypointAt(0) + 1;
    int last = track.waypointAt(duration);
    writePoint(row, 0, track.x(0), track.y(0));
    if (last - first < mostPoints) {
      for (int point = first; point <= last; point++) {
        writePoint(row, track.timeOf(point), track.xOf(point), track.yOf(point));
      }
    } else {
      for (int point = 1; point < mostPoints; point++) {
        long time = duration / mostPoints * point;
        writePoint(row, time, track.x(time), track.y(time));
      }
    }
    writePoint(row, duration, track.x(duration), track.y(duration));
  }

  private static void writePoint(ArrayNode row, long time, double x, double y) {
    row.add(Math.rint(time / 1e6) / 1e3).add(Math.rint(x * 10) / 10).add(Math.rint(y * 10) / 10);
  }
}
