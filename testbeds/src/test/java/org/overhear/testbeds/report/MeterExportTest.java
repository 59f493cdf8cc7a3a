package org.overhear.testbeds.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.overhear.testbeds.Cli;

class MeterExportTest {
  @Test
  void exportsAgreeWithTheResultAndTheFlowsRate(@TempDir Path folder) throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("scenario.yaml"),
            """
        version: 1
        duration: 2.5s
        topology: {edges: [[S, A], [A, D]]}
        protocol: aodv
        traffic: {flows: [{from: S, to: D, start: 50ms, rate: 10/s}]}
        """);
    JsonNode result =
        Cli.run(
                "run",
                scenario,
                "--json",
                "--prometheus",
                folder.resolve("meters"),
                "--time-series",
                folder.resolve("series"))
            .json();
    assertThat(Files.readAllLines(folder.resolve("meters")))
        .contains(
            "# TYPE overhear_data_sent_total counter",
            "overhear_data_sent_total 25.0",
            "overhear_control_packets_total{type=\"rreq\"} "
                + result.at("/control/by_type/rreq/packets").asDouble(),
            "overhear_data_delay_milliseconds_count " + result.at("/data/delivered").asLong());
    assertThat(Files.readAllLines(folder.resolve("series")))
        .filteredOn(line -> line.contains("data_sent"))
        .containsExactly(
            "1,overhear_data_sent,,10", "2,overhear_data_sent,,20", "2.5,overhear_data_sent,,25");
  }
}
