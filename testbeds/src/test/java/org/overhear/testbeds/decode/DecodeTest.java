package org.overhear.testbeds.decode;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overhear.testbeds.Cli;
import org.overhear.testbeds.Outside;
import org.overhear.testbeds.input.Place;

/** The captures that start with "bird" are BIRD 2's own packets. */
class DecodeTest {
  private static final Path RESOURCES =
      Outside.root().resolve("testbeds/src/test/resources/org/overhear/testbeds/decode");
  private static final Path SHA_256 = RESOURCES.resolve("bird-ripv2-hmac-sha256.pcap");
  private static final String KEY = "1:overhear-test-key";

  /** Where the first frame's RIP message lies in that file. */
  private static final int MESSAGE = 24 + 16 + 42;

  private static final int MESSAGE_LENGTH = 80;

  @TempDir Path folder;

  private static List<JsonNode> decode(Path capture, String... keys) throws IOException {
    List<Object> command = new ArrayList<>(List.of("decode", capture, "--json"));
    Arrays.stream(keys).forEach(key -> command.add("--key=" + key));
    Cli outcome = Cli.run(command.toArray());
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return Tshark.lines(outcome.out());
  }

  private static List<String> each(String key, List<JsonNode> lines) {
    return lines.stream().map(line -> line.get(key).asText()).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bird-ripv2-hmac-sha1.pcap", "bird-ripv2-hmac-sha256.pcap"})
  void birdsUpdatesAreAuthenticOnlyUnderTheirKey(String name) throws IOException {
    Path capture = RESOURCES.resolve(name);
    assertThat(each("authentic", decode(capture, KEY))).containsOnly("true");
    assertThat(each("authentic", decode(capture, "1:another"))).containsOnly("false");
    assertThat(each("authentic", decode(capture, "2:overhear-test-key"))).containsOnly("false");
    assertThat(each("authentic", decode(capture))).containsOnly("null");
  }

  @Test
  void soAreItsOspfPacketsItsMd5AndItsLongKeys() throws IOException {
    Path capture = RESOURCES.resolve("bird-other-keys.pcap");
    List<JsonNode> lines =
        decode(capture, KEY, "2:short-key", "3:plain", "4:a-key-that-is-longer-than-its-digest");
    assertThat(each("authentic", lines)).hasSize(5).containsOnly("true");
    assertThat(each("authentic", decode(capture, "1:a", "2:b", "3:c", "4:d")))
        .containsOnly("false");
  }

  @Test
  void noByteOfAnUpdateCanBeAlteredUnnoticed() throws IOException {
    byte[] file = Files.readAllBytes(SHA_256);
    Path altered = Files.write(folder.resolve("altered.pcap"), Arrays.copyOf(file, 24));
    try (OutputStream out = Files.newOutputStream(altered)) {
      out.write(file, 0, 24);
      for (int at = MESSAGE; at < MESSAGE + MESSAGE_LENGTH; at++) {
        file[at] ^= 1;
        out.write(file, 24, MESSAGE + MESSAGE_LENGTH - 24);
        file[at] ^= 1;
      }
    }
    assertThat(each("authentic", decode(altered, KEY)))
        .hasSize(MESSAGE_LENGTH)
        .containsOnly("false");
  }

  @Test
  void decodingGoesOnAfterAMalformedFrame() throws IOException {
    byte[] file = Files.readAllBytes(SHA_256);
    file[MESSAGE] = 9;
    List<JsonNode> lines = decode(Files.write(folder.resolve("bad.pcap"), file));
    assertThat(lines.get(0).get("error").asText()).isEqualTo("RIP has no command 9, at offset 42");
    assertThat(lines.get(0).get("offset").asInt()).isEqualTo(42);
    assertThat(each("error", lines.subList(1, 13))).containsOnly("null");
  }

  @Test
  void aTruncatedFileYieldsItsWholeFramesAndThenAMessage() throws IOException {
    byte[] file = Files.readAllBytes(SHA_256);
    Cli outcome =
        Cli.run(
            "decode",
            Files.write(folder.resolve("cut.pcap"), Arrays.copyOf(file, file.length - 1)));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out())
        .hasLineCount(12)
        .startsWith("1 1797832075.185727000 rip-request 10.0.0.1 > 224.0.0.9 80B command=1");
    assertThat(outcome.err())
        .hasLineCount(1)
        .contains("cut.pcap: truncated", "after 12 whole frames");
  }

  @Test
  void aGzippedCaptureReadsTheSame() throws IOException {
    Path packed = folder.resolve("capture.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      Files.copy(SHA_256, out);
    }
    assertThat(decode(packed)).isEqualTo(decode(SHA_256));
  }

  @Test
  void everyMemberOfAGzipStreamIsReadThoughEachArrivesAlone() throws IOException {
    byte[] file = Files.readAllBytes(SHA_256);
    int secondFrame = MESSAGE + MESSAGE_LENGTH;
    InputStream pipe =
        new SequenceInputStream(
            gzipped(file, 0, secondFrame), gzipped(file, secondFrame, file.length));
    StringWriter out = new StringWriter();
    new Decoder(List.of(), false, out).decode(pipe, Place.of("-"));
    assertThat(out.toString()).hasLineCount(13);
  }

  private static InputStream gzipped(byte[] file, int from, int to) throws IOException {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(member)) {
      out.write(file, from, to - from);
    }
    return new ByteArrayInputStream(member.toByteArray());
  }

  @ParameterizedTest
  @CsvSource({
    "pom.xml, 1:a, neither a pcap nor a pcapng",
    "docs, 1:a, this is a folder",
    "absent.pcap, 1:a, no such file",
    "pom.xml, secret, write ID:SECRET",
    "pom.xml, 256:a, write ID:SECRET"
  })
  void badInputGetsOneMessage(String file, String key, String problem) {
    Cli outcome = Cli.run("decode", Outside.root().resolve(file), "--key", key);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).hasLineCount(1).contains(problem);
  }

  @ParameterizedTest
  @CsvSource({
    "aodv, dri, ideal",
    "aodv, hardened, dcf",
    "link-state, monitor, dcf",
    "rip, trusted-router, wired"
  })
  void everyFrameOfARunReencodesAndHasTheTypeThatTheResultCounts(
      String protocol, String defence, String mac) throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("run.yaml"),
            """
            {version: 1, duration: 12s, protocol: %s, defences: [%s], crypto: {mode: fast},
             topology: {edges: [[S, A], [A, B], [B, D], [S, C], [C, B]]}, link: {mac: %s},
             adversaries: [{attack: black-hole, nodes: [A]}],
             traffic: {flows: [{from: S, to: D, start: 8s, rate: 1/s, size: 2000B}]}}
            """
                .formatted(protocol, defence, mac));
    Path capture = folder.resolve("run.pcap");
    JsonNode result = Cli.run("run", scenario, "--json", "--pcap", capture).json();
    List<JsonNode> lines = decode(capture);
    assertThat(lines).hasSize(result.at("/mac/frames").asInt());
    assertThat(each("reencodes", lines)).containsOnly("true");
    Map<String, Integer> counted = new TreeMap<>();
    result
        .at("/control/by_type")
        .properties()
        .forEach(type -> counted.put(type.getKey(), type.getValue().get("packets").asInt()));
    Map<String, Integer> decoded = new TreeMap<>();
    for (JsonNode line : lines) {
      if (line.at("/fields/wlan/retry").asInt() == 0
          && !line.get("type").asText().matches("data|fragment|rts|cts|ack")) {
        decoded.merge(line.get("type").asText(), 1, Integer::sum);
      }
    }
    assertThat(decoded).isEqualTo(counted);
  }
}
