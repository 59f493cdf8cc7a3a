package org.overhear.testbeds.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.overhear.testbeds.Cli;
import org.overhear.testbeds.Outside;

/** Has tshark read whole captures, and holds what it finds against the result. */
@Tag("external")
class CaptureTest {
  private static final List<String> FIELDS =
      List.of(
          "frame.len",
          "radiotap.length",
          "wlan.fc.type_subtype",
          "wlan.fc.retry",
          "wlan.fcs.status",
          "ip.checksum.status",
          "ip.len",
          "ip.dst",
          "udp.checksum.status",
          "udp.length",
          "aodv.type",
          "aodv.destcount",
          "_ws.malformed");
  private static final String GOOD = "1";

  @TempDir Path folder;

  private record Row(List<String> cells) {
    String get(String field) {
      return cells.get(FIELDS.indexOf(field));
    }

    long number(String field) {
      return get(field).isEmpty() ? 0 : Long.decode(get(field));
    }

    String type() {
      String reply = get("ip.dst").equals("255.255.255.255") ? "hello" : "rrep";
      return Map.of("1", "rreq", "2", reply, "3", "rerr", "4", "rrep-ack")
          .getOrDefault(get("aodv.type"), "");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{mac: dcf}",
        "{mac: dcf, rts: true, loss: 5%}",
        "{mac: ideal, loss: 10%}",
        "{mac: wired}"
      })
  void tsharkFindsEveryFrameSoundAndCountsWhatWeCount(String link) {
    Path capture = folder.resolve("capture.pcap");
    JsonNode result =
        Cli.run(
                "run",
                Outside.root().resolve("examples/chain.yaml"),
                "--json",
                "--pcap",
                capture,
                "--set",
                "link=" + link,
                "--set",
                "protocol={name: aodv, hello: true, rrep-ack: true}",
                "--set",
                "events=[{at: 20s, link-down: [3, 4]}]",
                "--set",
                "traffic={flows: [{from: 0, to: 4, rate: 4/s, size: 512B}, {from: 3, to: 1, rate: 1/s, size: 5KB}, {from: 1, to: 2, rate: 1/s, size: 3B}]}")
            .json();
    List<Row> rows = read(capture);

    assertThat(rows).allSatisfy(CaptureTest::isSound);
    JsonNode mac = result.get("mac");
    assertThat(rows).hasSize(mac.get("frames").asInt());
    assertThat(
            rows.stream()
                .mapToLong(row -> row.number("frame.len") - row.number("radiotap.length"))
                .sum())
        .isEqualTo(mac.get("bytes").asLong());
    Map.of("rts", 0x1B, "cts", 0x1C, "ack", 0x1D)
        .forEach(
            (name, subtype) ->
                assertThat(
                        rows.stream().filter(row -> row.number("wlan.fc.type_subtype") == subtype))
                    .hasSize(mac.get(name).asInt()));
    for (String type : List.of("rreq", "rrep", "hello", "rerr", "rrep-ack")) {
      List<Row> firstTries =
          rows.stream()
              .filter(
                  row ->
                      row.type().equals(type)
                          && !List.of("1", "True").contains(row.get("wlan.fc.retry")))
              .toList();
      JsonNode counted = result.at("/control/by_type/" + type);
      assertThat(firstTries).as(type).isNotEmpty().hasSize(counted.get("packets").asInt());
      assertThat(firstTries.stream().mapToLong(row -> row.number("udp.length") - 8).sum())
          .isEqualTo(counted.get("bytes").asLong());
      assertThat(firstTries.stream().mapToLong(row -> row.number("ip.len")).sum())
          .isEqualTo(counted.get("ip_bytes").asLong());
    }
  }

  private static void isSound(Row row) {
    assertThat(row.get("_ws.malformed")).isEmpty();
    assertThat(row.get("wlan.fcs.status"))
        .isEqualTo(row.get("radiotap.length").isEmpty() ? "" : GOOD);
    assertThat(row.get("ip.checksum.status")).isEqualTo(row.get("ip.len").isEmpty() ? "" : GOOD);
    assertThat(row.get("udp.checksum.status"))
        .isEqualTo(row.get("udp.length").isEmpty() ? "" : GOOD);
    if (!row.type().isEmpty()) {
      Map<String, Long> lengths =
          Map.of(
              "rreq",
              24L,
              "rrep",
              20L,
              "hello",
              20L,
              "rerr",
              4 + 8 * row.number("aodv.destcount"),
              "rrep-ack",
              2L);
      assertThat(row.number("udp.length") - 8).isEqualTo(lengths.get(row.type()));
    }
  }

  private static List<Row> read(Path capture) {
    List<Object> command =
        new ArrayList<>(List.of(Outside.program("tshark"), "-n", "-r", capture, "-T", "fields"));
    Stream.of("wlan.check_checksum", "ip.check_checksum", "udp.check_checksum")
        .forEach(check -> command.addAll(List.of("-o", check + ":TRUE")));
    FIELDS.forEach(field -> command.addAll(List.of("-e", field)));
    return Outside.run(command.toArray())
        .lines()
        .map(line -> new Row(List.of(line.split("\t", -1))))
        .toList();
  }
}
