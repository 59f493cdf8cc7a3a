package org.overhear.testbeds.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.overhear.testbeds.Cli;
import org.overhear.testbeds.Outside;
import org.overhear.testbeds.api.Scenario;

/** Runs ns-2 and overhear on the same fifty moving nodes. */
@Tag("external")
class PeerDeliveryTest {
  @TempDir Path workload;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void deliveryIsNearThePeersUntilBlackHolesTakeIt(int variant) {
    Path python = Outside.program("python3");
    Path benchmarks = Outside.root().resolve("benchmarks");
    Outside.program("ns");
    Outside.run(
        python,
        benchmarks.resolve("generate.py"),
        "--preset",
        "manet50",
        "--seed",
        variant,
        workload);
    String report =
        Outside.run(
            python, benchmarks.resolve("peers/ns2/run"), "aodv", workload, "--duration", 200);
    double peer = new Cli(0, report, "").json().get("pdr").asDouble();
    Scenario scenario =
        Scenario.parse(
            "{version: 1, duration: 200s, protocol: aodv, topology: {movement: movement.tcl}, traffic: {file: flows.csv}}",
            workload);

    double plain = scenario.run().number("data.pdr");
    assertThat(plain).isBetween(peer - 0.15, peer + 0.05);
    assertThat(
            scenario
                .with("adversaries", "[{attack: black-hole, count: 3}]")
                .run()
                .number("data.pdr"))
        .isLessThan(0.6 * plain);
  }
}
