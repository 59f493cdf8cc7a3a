package org.overhear.testbeds.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overhear.core.spec.Topology;
import org.overhear.core.spec.Track;

class MovementFileTest {
  private static final String AT_ORIGIN = "$node_(0) set X_ 0\n$node_(0) set Y_ 0\n";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Layout read(String text) throws IOException {
    return MovementFile.read(Files.writeString(folder.resolve("m"), text), warnings::add);
  }

  private static void assertAt(Layout layout, int node, double seconds, double x, double y) {
    Track track = ((Topology.Placed) layout.topology()).tracks().get(node);
    long time = Math.round(seconds * 1e9);
    assertThat(new double[] {track.x(time), track.y(time)})
        .containsExactly(new double[] {x, y}, within(1e-6));
  }

  @Test
  void eachOrderTakesOverFromWhereTheNodeIs() throws IOException {
    Layout layout =
        read(
            """
            $ns_ at 8 "$node_(0) setdest 500 500 0"
            $ns_ at 6 "$node_(0) setdest 50 -1e2 1.0E1" ;# interrupts the first
            $ns_ at 1 "$node_(0) setdest 100 0 10"
            $ns_ at 20 "$node_(0) set X_ 7"
            $ns_ at 30 "$node_(0) setdest 10 -16 1"
            """
                + AT_ORIGIN);
    assertAt(layout, 0, 1, 0, 0);
    assertAt(layout, 0, 6, 50, 0);
    assertAt(layout, 0, 7, 50, -10);
    assertAt(layout, 0, 19.9, 50, -20);
    assertAt(layout, 0, 20, 7, -20);
    assertAt(layout, 0, 32.5, 8.5, -18);
    assertAt(layout, 0, 99, 10, -16);
    assertThat(warnings).isEmpty();
  }

  @Test
  void idsWithGapsAreKeptInNumericOrder() throws IOException {
    Layout layout =
        read(
            AT_ORIGIN.replace("(0)", "(10)")
                + "$node_(9) set Y_ 2\n$node_(9) set X_ 1\n$node_(9) set Z_ 3");
    assertThat(layout.names()).containsExactly("9", "10");
    assertAt(layout, 0, 0, 1, 2);
    assertThat(warnings).singleElement().asString().contains("heights left out", "line 5");
  }

  @Test
  void bonnMotionHasThreeOrFourNumbersToAWaypoint() throws IOException {
    assertAt(read("0 1 1\n2 0 0 12 100 50\n"), 1, 7, 50, 25);
    assertAt(read("#3D\n0 0 0 0 10 100 50 0 20 100 50 0\n"), 0, 5, 50, 25);
    assertAt(read("0 0 0 0 10 100 50 0\n"), 0, 5, 50, 25);
  }

  @ParameterizedTest
  @ValueSource(strings = {"setdest", "setdest3d"})
  void aClimbTakesItsTimeThoughHeightsAreLeftOut(String move) throws IOException {
    // 30 m along and 40 m up make 50 m. Halfway, the node turns back to where it began.
    Layout layout =
        read(
            AT_ORIGIN
                + """
                $node_(0) set Z_ 10
                $ns_ at 0 "$node_(0) MOVE 30 0 50 5"
                $ns_ at 5 "$node_(0) MOVE 0 0 10 1"
                """
                    .replace("MOVE", move));
    assertAt(layout, 0, 5, 15, 0);
    assertAt(layout, 0, 20, 6, 0);
    assertThat(warnings).singleElement().asString().contains("heights left out");
  }

  @Test
  void whatDoesNotMoveANodeLeavesItsMoveAlone() throws IOException {
    Layout layout =
        read(
            AT_ORIGIN
                + """
                $ns_ initial_node_pos $node_(0) 20
                $ns_ at 0 "$node_(0) setdest 30 0 3"
                $ns_ at 2 "$node_(0) set Z_ 0"
                """);
    assertAt(layout, 0, 5, 15, 0);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aDisasterAreaMoveEndsWithAStatus() throws IOException {
    Layout layout =
        read(
            AT_ORIGIN
                + """
                $ns_ at 0.0 "$node_(0) setdest 30.0 0.0 3.0 2.0"
                set RoutingAgent [$node_(0) agent 255]
                $ns_ at 0.0 "$RoutingAgent deactivate"
                """);
    assertAt(layout, 0, 5, 15, 0);
    assertThat(warnings).singleElement().asString().contains("SPEED STATUS", "switch routing off");
  }

  @Test
  void waypointsThatFitEitherWidthGetAWarning() throws IOException {
    assertAt(read("0 1 1 5 2 2 10 3 3 15 4 4"), 0, 10, 3, 3);
    assertThat(warnings).singleElement().asString().contains("#3D");
  }

  @Test
  void aToolsOtherFilesAreRecognised() {
    assertThatThrownBy(() -> read("<?xml version=\"1.0\"?>\n<fcd-export/>"))
        .hasMessageContaining("traceExporter");
    assertThatThrownBy(() -> read("model=RandomWaypoint\nnn=5")).hasMessageContaining(".movements");
  }

  @Test
  void namesInALegacyCodePageAreNotMerged() throws IOException {
    String text = AT_ORIGIN.replace("(0)", "(é)") + AT_ORIGIN.replace("(0)", "(è)");
    Path file = Files.write(folder.resolve("m"), text.getBytes("windows-1252"));
    assertThatThrownBy(() -> MovementFile.read(file, warnings::add))
        .hasMessageContainingAll("m:1: ", "not UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exec touch x                           | Tcl is never executed
          $node_($i) set X_ 1                    | variables are not evaluated
          $node_(0) set X_ 1,5                   | "1,5" is not a number
          $node_(0) set X_ NaN                   | "NaN" is not a number
          $ns_ at 1 "$node_(0) setdest 1 1 -2"   | negative
          $ns_ at 1 "$node_(0) setdest 1 1 1     | cut short
          $ns_ at 1 "$node_(3) setdest 1 1 1"    | node "3" has no starting position
          """)
  void aMistakeGetsItsLine(String line, String cause) {
    assertThatThrownBy(() -> read(AT_ORIGIN + line)).hasMessageContainingAll("m:3: ", cause);
  }
}
