package org.overhear.testbeds.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overhear.testbeds.Cli;
import org.overhear.testbeds.Outside;

/** Has tshark read link state's captures, with each defence's fields in them. */
@Tag("external")
class LinkStateCaptureTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[] | ecdsa-p256",
        "[{name: monitor, n: 5}] | ecdsa-p192",
        "[{name: monitor, n: 5}] | rsa-2048",
        "[hardened] | ed25519"
      })
  void tsharkFindsNothingMalformed(String defences, String signature) {
    Path capture = folder.resolve("capture.pcap");
    JsonNode result =
        Cli.run(
                "run",
                Outside.root().resolve("examples/monitored-link-state.yaml"),
                "--json",
                "--pcap",
                capture,
                "--set",
                "duration=40s",
                "--set",
                "link.rts=true",
                "--set",
                "traffic.random.flows=3",
                "--set",
                "events=[{at: 0s, node-down: 3}, {at: 10s, node-up: 3}]",
                "--set",
                "defences=" + defences,
                "--set",
                "crypto.signature=" + signature)
            .json();
    List<String[]> rows =
        Outside.run(
                Outside.program("tshark"),
                "-n",
                "-r",
                capture,
                "-T",
                "fields",
                "-e",
                "_ws.malformed",
                "-e",
                "ospf.msg")
            .lines()
            .map(line -> line.split("\t", -1))
            .toList();

    assertThat(rows).hasSize(result.at("/mac/frames").asInt()).allMatch(row -> row[0].isEmpty());
    assertThat(rows).extracting(row -> row[1]).contains("1", "2", "3", "4", "5");
  }
}
