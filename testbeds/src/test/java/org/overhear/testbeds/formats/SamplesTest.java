package org.overhear.testbeds.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overhear.core.spec.Topology;
import org.overhear.testbeds.Cli;
import org.overhear.testbeds.Outside;

/** Files from other projects. The expected counts were taken with other tools. */
@Tag("external")
class SamplesTest {
  private static final Pattern SET_DIST =
      Pattern.compile("(?:\\$ns_ at (\\S+) \")?\\S+ set-dist (\\d+) (\\d+) (\\d+)");

  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "scen-670x670-50-600-20-0, 50",
    "scen-3-test, 3",
    "setdest-v2-10n.tcl, 10",
    "bonnmotion.ns_movements, 1",
    "scenario1.ns_movements, 50",
    "bonnmotion_scenario.movements, 100",
    "sumo-city.ns2mobility.tcl, 50"
  })
  void movementLoads(String name, int nodes) {
    assertThat(MovementFile.read(Outside.shared("samples/movement/" + name), warnings::add).names())
        .hasSize(nodes);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Abilene.graphml, 11, 14, 0",
    "Abilene.gml, 11, 14, 0",
    "Interoute.graphml, 110, 146, 1",
    "Arpanet19728.gml, 29, 32, 0",
    "Deltacom.gml, 113, 161, 1",
    "Kdl.graphml, 754, 895, 1",
    "Orbis_toposample.txt, 1423, 2769, 0",
    "freifunk-leipzig.json, 210, 413, 0",
    "ninux-roma.netjson.json, 147, 191, 0"
  })
  void graphsLoad(String name, int nodes, int links, int warned) {
    Layout layout = GraphFile.read(Outside.shared("samples/topologies/" + name), warnings::add);
    assertThat(layout.names()).hasSize(nodes);
    assertThat(((Topology.Graph) layout.topology()).edges()).hasSize(links);
    assertThat(warnings).hasSize(warned);
  }

  @ParameterizedTest
  @CsvSource({"cbr-50-10-4-512, 10, false", "cbr-3-test, 1, true", "cbr-50-1, 1, false"})
  void trafficLoads(String name, int flows, boolean tcp) {
    assertThat(TrafficFile.read(Outside.shared("samples/traffic/" + name), warnings::add))
        .hasSize(flows);
    assertThat(warnings).singleElement().matches(warning -> warning.contains("TCP") == tcp);
  }

  @ParameterizedTest
  @CsvSource({"scen-670x670-50-600-20-0, 590, 899", "setdest-v2-10n.tcl, 0, 99"})
  void hopCountsEqualThoseThatSetdestWorkedOut(
      String name, double first, double last, @TempDir Path folder) throws IOException {
    Path movement = Outside.shared("samples/movement/" + name);
    Path scenario =
        Files.writeString(
            folder.resolve("s.yaml"),
            "{version: 1, duration: 900s, protocol: direct, topology: {movement: '"
                + movement
                + "'}}");
    for (int step = 0; step <= 20; step++) {
      double time = first + (last - first) * step / 20;
      BFSShortestPath<String, DefaultEdge> paths =
          new BFSShortestPath<>(
              neighbours(Cli.run("inspect", scenario, "--at", time + "s", "--json").json()));
      assertThat(stated(movement, time))
          .isNotEmpty()
          .allSatisfy(
              (pair, hops) ->
                  assertThat(paths.getPathWeight(pair.get(0), pair.get(1)))
                      .as("%s at %s", pair, time)
                      .isEqualTo((double) hops));
    }
  }

  private static Map<List<String>, Integer> stated(Path movement, double time) throws IOException {
    Map<List<String>, Integer> hops = new HashMap<>();
    Matcher line = SET_DIST.matcher(Files.readString(movement));
    while (line.find()) {
      if (line.group(1) == null || Double.parseDouble(line.group(1)) <= time) {
        hops.put(List.of(line.group(2), line.group(3)), Integer.parseInt(line.group(4)));
      }
    }
    return hops;
  }

  private static Graph<String, DefaultEdge> neighbours(JsonNode state) {
    Graph<String, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    for (JsonNode node : state.get("nodes")) {
      node.get("neighbours")
          .forEach(
              other ->
                  Graphs.addEdgeWithVertices(graph, node.get("name").asText(), other.asText()));
    }
    return graph;
  }
}
