package org.overhear.testbeds.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.overhear.testbeds.cli.Main;

/** What the tests of sweeps share. */
final class Sweeps {
  private static final String SCENARIO =
      """
      version: 1
      duration: 10s
      topology: {edges: [[S, A], [A, D], [S, B], [B, C], [C, D]]}
      link: {mac: ideal}
      protocol: aodv
      adversaries: [{attack: grey-hole, nodes: [A]}]
      traffic: {flows: [{from: S, to: D, rate: 4/s, size: 100B}]}
      """;

  private Sweeps() {}

  static Path scenarioIn(Path folder) throws IOException {
    return Files.writeString(folder.resolve("scenario.yaml"), SCENARIO);
  }

  static List<CSVRecord> csv(Path file) throws IOException {
    try (Reader in = Files.newBufferedReader(file)) {
      return CSVFormat.RFC4180.builder().setHeader().get().parse(in).getRecords();
    }
  }

  static void assertSameOutputs(Path one, Path other) {
    for (String name : List.of("runs.jsonl", "runs.csv", "summary.csv", "report.html")) {
      assertThat(one.resolve(name)).hasSameBinaryContentAs(other.resolve(name));
    }
  }

  /** The command line in a process of its own. */
  static ProcessBuilder process(Object... arguments) {
    Stream<Object> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    return new ProcessBuilder(
        Stream.concat(java, Arrays.stream(arguments)).map(String::valueOf).toArray(String[]::new));
  }

  static void await(String what, BooleanSupplier condition) throws InterruptedException {
    for (int waited = 0; !condition.getAsBoolean(); waited++) {
      assertThat(waited).as("waiting for " + what).isLessThan(3000);
      Thread.sleep(20);
    }
  }
}
