package org.overhear.testbeds.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.overhear.core.spec.Topology;
import org.overhear.core.spec.Track;
import org.overhear.testbeds.formats.GraphBuilder;
import org.overhear.testbeds.formats.Layout;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Quantity;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.input.Words;

/** Reads {@code topology}. */
final class TopologySection {
  private static final List<String> KINDS =
      List.of("movement", "graph", "edges", "positions", "grid", "random", "random-graph");
  private static final double USUAL_SPACING = 200;
  private static final double TOP_SPEED = 1e5;

  private TopologySection() {}

  static Layout read(
      Value topology, long seed, long duration, InputFiles files, InputFiles.Log log) {
    topology.allow(KINDS);
    List<String> given = KINDS.stream().filter(kind -> topology.find(kind).isPresent()).toList();
    if (given.size() != 1) {
      String found = given.isEmpty() ? "it is empty" : "it has " + String.join(" and ", given);
      boolean overridden =
          given.stream().map(kind -> topology.section(kind).place().source()).distinct().count()
              > 1;
      throw topology.bad(
          found
              + (overridden
                  ? ". Replace the whole of it, as in --set 'topology={graph: FILE}'."
                  : ". Give exactly one of: " + Words.list(KINDS) + "."));
    }
    Value value = topology.section(given.get(0));
    return switch (given.get(0)) {
      case "movement" -> files.movement(value, log);
      case "graph" -> files.graph(value, log);
      case "edges" -> edges(value, log);
      case "positions" -> positions(value);
      case "grid" -> grid(value);
      case "random" -> randomWaypoint(value, seed, duration);
      default -> randomGraph(value, seed);
    };
  }

  private static Layout edges(Value edges, InputFiles.Log log) {
    GraphBuilder graph = new GraphBuilder(edges.place());
    for (Value edge : edges.items()) {
      List<Value> parts = edge.items();
      if (parts.size() != 2 && parts.size() != 3) {
        throw edge.bad(
            "this is not an edge. Write [A, B], or [A, B, cost], inside the list of edges.");
      }
      double cost =
          parts.size() == 2
              ? GraphBuilder.DEFAULT_COST
              : parts.get(2).quantity(Quantity.NUMBER, 0, Double.MAX_VALUE);
      graph.edge(parts.get(0).text(), parts.get(1).text(), cost, edge.place());
    }
    return graph.build(log.warnings()::add);
  }

  private static Layout positions(Value positions) {
    Map<String, Value> entries = positions.entries();
    Limits.check(entries.size(), Limits.NODES, "nodes in " + positions.key(), positions.place());
    if (entries.isEmpty() || entries.containsKey("")) {
      throw positions.bad("expected named nodes. Write, for example, {S: [0, 0], D: [200, 0]}.");
    }
    List<Track> tracks = new ArrayList<>();
    for (Value position : entries.values()) {
      List<Value> xy = position.pair("[x, y], in metres");
      tracks.add(Track.fixed(coordinate(xy.get(0)), coordinate(xy.get(1))));
    }
    return new Layout(List.copyOf(entries.keySet()), new Topology.Placed(tracks));
  }

  private static double coordinate(Value value) {
    return value.quantity(
        value.hasUnit() ? Quantity.DISTANCE : Quantity.NUMBER, -Limits.METRES, Limits.METRES);
  }

  private static Layout grid(Value grid) {
    grid.allow("columns", "rows", "spacing");
    int columns = (int) grid.get("columns", "5").integer(1, Limits.NODES);
    long rows = grid.find("rows").map(value -> value.integer(1, Limits.NODES)).orElse(1L);
    Limits.check(columns * rows, Limits.NODES, "nodes in " + grid.key(), grid.place());
    double most = Limits.METRES / (double) Math.max(columns, rows);
    double spacing =
        grid.find("spacing")
            .map(value -> value.quantity(Quantity.DISTANCE, 0, most))
            .orElse(USUAL_SPACING);
    List<Track> tracks = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        tracks.add(Track.fixed(column * spacing, row * spacing));
      }
    }
    return numbered(tracks.size(), new Topology.Placed(tracks));
  }

  private static Layout randomWaypoint(Value random, long seed, long duration) {
    random.allow("nodes", "area", "speed", "pause");
    int nodes = nodeCount(random);
    List<Value> area = random.get("area", "[1500m, 300m]").pair("[1500m, 300m]");
    Range speed =
        random
            .find("speed")
            .map(value -> Range.read(value, Quantity.SPEED, TOP_SPEED))
            .orElse(Range.ZERO);
    Range pause = random.find("pause").map(Range::ofTimes).orElse(Range.ZERO);
    RandomWaypoint model = new RandomWaypoint(side(area.get(0)), side(area.get(1)), speed, pause);
    return numbered(nodes, model.generate(nodes, seed, duration, random));
  }

  private static double side(Value length) {
    return length.quantity(Quantity.DISTANCE, 0, Limits.METRES);
  }

  private static Layout randomGraph(Value random, long seed) {
    random.allow("nodes", "degree");
    int nodes = nodeCount(random);
    Value degree = random.get("degree", "6");
    long edges = Math.round(nodes * degree.quantity(Quantity.NUMBER, 0, nodes - 1) / 2);
    if (edges < nodes - 1) {
      throw degree.bad("this gives too few edges to connect " + nodes + " nodes. Use 2 or more.");
    }
    Limits.check(edges, Limits.EDGES, "edges in " + random.key(), degree.place());
    return numbered(nodes, RandomGraph.generate(nodes, (int) edges, seed));
  }

  private static int nodeCount(Value random) {
    return (int) random.get("nodes", "50").integer(1, Limits.NODES);
  }

  private static Layout numbered(int nodes, Topology topology) {
    return new Layout(IntStream.range(0, nodes).mapToObj(Integer::toString).toList(), topology);
  }
}
