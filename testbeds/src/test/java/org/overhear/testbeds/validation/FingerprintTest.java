package org.overhear.testbeds.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.overhear.testbeds.Cli;
import org.overhear.testbeds.Outside;
import org.overhear.testbeds.api.Scenario;

/** Pins what goes on the air, on any JDK. A commit that changes a fingerprint says why. */
class FingerprintTest {
  @TempDir Path folder;

  private static Path example(String name) {
    return Outside.root().resolve("examples").resolve(name + ".yaml");
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/fingerprints.csv", delimiter = '|', numLinesToSkip = 1)
  void wireBehaviourIsUnchanged(String example, String key, String value, String recorded) {
    assertThat(
            Scenario.load(example(example))
                .with("duration", "40s")
                .with(key, value)
                .run()
                .text("fingerprint"))
        .isEqualTo(recorded);
  }

  @Test
  void theSeedAloneDecidesTheCapture() throws IOException {
    byte[] plain = capture(1, "[]");

    assertThat(capture(1, "[]")).isEqualTo(plain);
    assertThat(capture(1, "[{attack: black-hole, count: 3, start: 30s}]")).isEqualTo(plain);
    assertThat(capture(2, "[]")).isNotEqualTo(plain);
  }

  private byte[] capture(int seed, String adversaries) throws IOException {
    Path file = folder.resolve("capture.pcap");
    Cli outcome =
        Cli.run(
            "run",
            example("black-hole"),
            "--seed",
            seed,
            "--pcap",
            file,
            "--set",
            "duration=30s",
            "--set",
            "adversaries=" + adversaries);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return Files.readAllBytes(file);
  }
}
