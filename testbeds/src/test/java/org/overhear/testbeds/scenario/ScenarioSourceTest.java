package org.overhear.testbeds.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overhear.core.radio.Links;
import org.overhear.core.spec.Fading;
import org.overhear.core.spec.Fault;
import org.overhear.core.spec.Flow;
import org.overhear.core.spec.LinkSpec;
import org.overhear.core.spec.Topology;
import org.overhear.core.spec.Track;
import org.overhear.protocols.run.Catalogue;
import org.overhear.protocols.run.Experiment;
import org.overhear.testbeds.input.BadInput;

class ScenarioSourceTest {
  private static final long SECOND = 1_000_000_000;
  private static final String MOVING =
      "topology={random: {nodes: 30, area: [900m, 300m], speed: [2m/s, 20m/s], pause: 1s}}";
  private static final String SPARSE = "topology={random-graph: {nodes: 40, degree: 2.5}}";
  private static final ScenarioSource CHAIN =
      ScenarioSource.parse(
          """
          version: 1
          duration: 100s
          topology: {edges: [[S, no], [no, 007], [007, D]]}
          protocol: aodv
          """,
          Path.of(""),
          Catalogue.builtIn());

  private static Experiment resolve(long seed, String... assignments) {
    ScenarioSource source = CHAIN;
    for (String assignment : assignments) {
      source = source.set(assignment);
    }
    return source.resolve(seed).experiment();
  }

  private static List<Integer> attackers(Experiment experiment) {
    return experiment.attackers().stream().map(Experiment.Attacker::node).toList();
  }

  private static List<Integer> flowEnds(Experiment experiment) {
    return experiment.network().flows().stream()
        .flatMap(flow -> Stream.of(flow.from(), flow.to()))
        .toList();
  }

  private static List<Track> tracks(Experiment experiment) {
    return ((Topology.Placed) experiment.network().topology()).tracks();
  }

  @Test
  void eventsAfterTheEndGetOneWarning() {
    String events =
        "events=[{at: 99s, node-down: S}, {at: 100s, node-up: S}, {at: 2min, node-down: D}]";
    assertThat(CHAIN.set(events).resolve(1).warnings())
        .singleElement()
        .asString()
        .contains("the run is over before 2 events");
    assertThat(CHAIN.set(events).set("duration=3min").resolve(1).warnings()).isEmpty();
  }

  @Test
  void flowsAndEventsGoByName() {
    Experiment experiment =
        resolve(
            1,
            "traffic.flows=[{from: no, to: '007'}, {from: S, to: D, start: 1s, rate: 2/s, packets: 5, size: 1KB}]",
            "events=[{at: 2s, link-down: [no, S]}, {at: 3s, node-up: 007}]");
    assertThat(experiment.network().flows())
        .containsExactly(
            new Flow(1, 2, 0, 100 * SECOND, 4, 512),
            new Flow(0, 3, SECOND, 7 * SECOND / 2, 2, 1000));
    assertThat(experiment.network().faults())
        .containsExactly(
            new Fault.Link(2 * SECOND, 1, 0, false), new Fault.Power(3 * SECOND, 2, true));
  }

  @Test
  void aQueueIsInPacketsOrInBytes() {
    assertThat(resolve(1, "link.queue=7").network().link().queuePackets()).isEqualTo(7);
    LinkSpec link = resolve(1, MOVING, "link={queue: 500KB, fading: rayleigh}").network().link();
    assertThat(link.queueBytes()).isEqualTo(500_000);
    assertThat(link.fading()).isEqualTo(new Fading.Nakagami(1, 2));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void attackersAndDefencesLeaveMovementAndTrafficAlone(long seed) {
    String traffic = "traffic.random={flows: 8, start: [1s, 9s]}";
    Experiment plain = resolve(seed, MOVING, traffic);
    Experiment few = resolve(seed, MOVING, traffic, "adversaries=[{attack: grey-hole, count: 2}]");
    Experiment many =
        resolve(seed, MOVING, traffic, "adversaries=[{attack: grey-hole, count: 20%}]");
    assertThat(many.network().flows()).isEqualTo(plain.network().flows());
    assertThat(tracks(many)).usingRecursiveComparison().isEqualTo(tracks(plain));
    assertThat(attackers(many))
        .hasSize(6)
        .doesNotHaveDuplicates()
        .doesNotContainAnyElementsOf(flowEnds(many));
    assertThat(attackers(many).subList(0, 2)).isEqualTo(attackers(few));
  }

  @Test
  void randomFlowsAvoidListedAttackersThatStart() {
    String traffic = "traffic.random.flows=6";
    String attacker = "adversaries=[{attack: grey-hole, nodes: [no]}]";
    assertThat(resolve(1, traffic, attacker).network().flows())
        .doesNotHaveDuplicates()
        .noneMatch(flow -> flow.from() == 1 || flow.to() == 1);
    assertThat(resolve(1, traffic, attacker, "adversaries.0.start=100s").network().flows())
        .isEqualTo(resolve(1, traffic).network().flows());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void randomChoicesKeepTheirPromises(long seed) {
    Experiment experiment =
        resolve(
            seed,
            SPARSE,
            "traffic.random={flows: 3, min-hops: 5}",
            "adversaries=[{attack: grey-hole, count: 10, placement: keep-connected}]");
    Graph<Integer, DefaultWeightedEdge> graph = Links.survey(experiment.network());
    assertThat(graph.edgeSet()).hasSize(50);
    assertThat(GraphTests.isConnected(graph)).isTrue();
    assertThat(experiment.network().flows())
        .hasSize(3)
        .allMatch(
            flow ->
                BFSShortestPath.findPathBetween(graph, flow.from(), flow.to()).getLength() >= 5);
    graph.removeAllVertices(attackers(experiment));
    assertThat(graph.vertexSet()).hasSize(30);
    assertThat(GraphTests.isConnected(graph)).isTrue();

    Experiment pair =
        resolve(seed, SPARSE, "adversaries=[{attack: grey-hole, count: 2, placement: adjacent}]");
    assertThat(
            Links.survey(pair.network())
                .containsEdge(attackers(pair).get(0), attackers(pair).get(1)))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void flowsAmongTheHonestLeaveRoomForManyAttackers(long seed) {
    String attackers = "adversaries=[{attack: grey-hole, count: 37}]";
    assertThatThrownBy(() -> resolve(seed, SPARSE, attackers, "traffic.random.flows=12"))
        .hasMessageContaining("among: honest");
    Experiment experiment =
        resolve(seed, SPARSE, attackers, "traffic.random={flows: 12, among: honest}");
    assertThat(flowEnds(experiment)).hasSize(24).doesNotContainAnyElementsOf(attackers(experiment));
    // Three honest nodes make six pairs, and each has two turns.
    assertThat(experiment.network().flows().stream().distinct()).hasSize(6);
  }

  @Test
  void randomWaypointKeepsToItsAreaSpeedsAndPauses() {
    for (Track track : tracks(resolve(1, MOVING))) {
      assertThat(track.timeOf(track.waypoints() - 1)).isGreaterThanOrEqualTo(100 * SECOND);
      for (int i = 1; i < track.waypoints(); i++) {
        double metres =
            Math.hypot(track.xOf(i) - track.xOf(i - 1), track.yOf(i) - track.yOf(i - 1));
        double seconds = (track.timeOf(i) - track.timeOf(i - 1)) / 1e9;
        assertThat(track.xOf(i)).isBetween(0.0, 900.0);
        assertThat(track.yOf(i)).isBetween(0.0, 300.0);
        if (i % 2 == 1) {
          assertThat(metres / seconds).isBetween(2.0, 20.0);
        } else {
          assertThat(new double[] {metres, seconds})
              .containsExactly(new double[] {0, 1}, within(1e-9));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          version=2                                    | Upgrade overhear
          duration=null                                | "duration" is missing
          duration=200                                 | duration: 200 needs a unit
          protocol=aovd                                | Did you mean "aodv"?
          protocol.helo=true                           | Did you mean "hello"?
          defenses=[]                                  | Did you mean "defences"?
          topology.graph=net.gml                       | graph and edges
          topology={movement: absent.tcl}              | there is no file absent.tcl
          topology.grid={columns: 2}                   | Replace the whole
          topology={graph: "C:\\Users\\net.gml"}       | Put a Windows path in single quotes
          topology={graph: "maps\\net.gml"}            | a backslash starts an escape
          link.loss=                                   | KEY=null to remove
          link.loss=5                                  | link.loss: "5" is out of range
          link.fading=rayleigh                         | needs a radio and positions
          link={mac: wired, rts: true}                 | Ethernet has no RTS
          link.queue=10001                             | limit of 10000
          events=[{at: 1s, link-down: [S, D]}]         | no link between these nodes
          traffic.flows=[{from: S, to: 7}]             | traffic.flows.0.to: unknown node "7"
          traffic.flows=[{from: S, to: S}]             | to itself
          traffic.flows=[{from: S, to: D, rate: 1e9/s}] | traffic.flows.0.rate
          traffic.random={flows: 13}                   | only 12 pairs
          traffic.random={flows: 3, min-hops: 3}       | found only 2 pairs
          adversaries=[{attack: grey-hole}]            | either nodes
          adversaries=[{attack: grey-hole, nodes: [S, S]} ] | listed twice
          adversaries=[{attack: grey-hole, count: 1, drop: 200%}] | adversaries.0.drop
          external=[{node: S, listen: 7001}]           | only with "overhear run"
          topology={random-graph: {nodes: 1e9, degree: 4}} | topology.random-graph.nodes
          topology={random-graph: {nodes: 50, degree: 1}}  | too few edges
          topology={grid: {columns: 7000, spacing: 0m}}    | pairs of nodes in range
          """)
  void aMistakeNamesItsCause(String assignment, String cause) {
    assertThatThrownBy(() -> resolve(1, assignment))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aDefenceOfAnotherProtocolIsNamedAsSuch() {
    assertThatThrownBy(() -> resolve(1, "protocol=direct", "defences=[hash-chain]"))
        .hasMessageContaining("is for aodv, not direct");
  }

  @Test
  void wiresCannotFollowMovingNodes() {
    assertThatThrownBy(() -> resolve(1, MOVING, "link.mac=wired"))
        .hasMessageContaining("moving nodes");
  }

  @Test
  void noneSwitchesOffFadingAndDefences() {
    Experiment experiment = resolve(1, "link.fading=none", "defences=None");
    assertThat(experiment.network().link().fading()).isNull();
    assertThat(experiment.defences()).isEmpty();
  }
}
