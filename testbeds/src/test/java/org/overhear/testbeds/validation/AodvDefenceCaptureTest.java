package org.overhear.testbeds.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overhear.testbeds.Cli;
import org.overhear.testbeds.Outside;

/** Has tshark read captures that hold every field and message of AODV's defences. */
@Tag("external")
class AodvDefenceCaptureTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cooperative-black-hole | [dri] | 38 | frq frp black-hole-alarm",
        "black-hole | [peak, trust-table] | 34 35 36 | rreq",
        "black-hole | [trust-field] | 33 | trreq trrep",
        "grey-hole | [hardened] | 160 161 | data-receipt",
        "impersonation | [stability, hash-chain, secure-neighbour] | 32 37 | neighbour-solicitation neighbour-reply neighbour-verification route-delegation"
      })
  void nothingIsMalformed(String attack, String defences, String extensions, String messages) {
    Path capture = folder.resolve("capture.pcap");
    JsonNode result =
        Cli.run(
                "run",
                Outside.root().resolve("examples/aodv-grid.yaml"),
                "--json",
                "--pcap",
                capture,
                "--set",
                "duration=7s",
                "--set",
                "crypto={signature: rsa-2048, mode: fast}",
                "--set",
                "adversaries.0.attack=" + attack,
                "--set",
                "defences=" + defences)
            .json();
    List<String[]> rows =
        Outside.run(
                Outside.program("tshark"),
                "-n",
                "-r",
                capture,
                "-o",
                "udp.check_checksum:TRUE",
                "-T",
                "fields",
                "-e",
                "_ws.malformed",
                "-e",
                "udp.checksum.status",
                "-e",
                "aodv.ext_type")
            .lines()
            .map(line -> line.split("\t", -1))
            .toList();

    assertThat(rows).hasSize(result.get("mac").get("frames").asInt());
    assertThat(rows)
        .allSatisfy(
            row -> {
              assertThat(row[0]).isEmpty();
              assertThat(row[1]).isIn("", "1");
            });
    assertThat(rows.stream().flatMap(row -> Arrays.stream(row[2].split(","))).distinct())
        .contains(extensions.split(" "));
    assertThat(result.get("control").get("by_type").fieldNames())
        .toIterable()
        .contains(messages.split(" "));
  }
}
