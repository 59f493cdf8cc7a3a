package org.overhear.testbeds.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overhear.protocols.run.Catalogue;
import org.overhear.testbeds.input.BadInput;

/** Whatever is done to a file, it is either read or refused in one line. */
class DamagedInputTest {
  private static final int ROUNDS = 150;
  private static final Catalogue CATALOGUE = Catalogue.builtIn();
  private static final List<String> SPLINTERS =
      List.of(
          "",
          "",
          "\n",
          " ",
          "\t",
          "\"",
          "'",
          ",",
          ";",
          ":",
          "[",
          "]",
          "{",
          "}",
          "<",
          "&a ",
          "*a",
          "#",
          "-",
          ".",
          "0",
          "e308",
          "e-999",
          "99999999999",
          "null",
          "é",
          "\\",
          "\\U",
          "!",
          "%",
          "\uD83D\uDE00",
          "\u0001");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          topology.movement | $node_(0) set X_ 1~$node_(0) set Y_ 2~$ns_ at 1 "$node_(0) setdest 5 6 7"~$ns_ at 2 "$node_(0) set X_ 3"
          topology.movement | 0 1 2 3 4 5~0 6 7
          topology.graph    | source,target,weight~1,2,3~2,3,4
          topology.graph    | a b {'weight': 2}~b c 3
          topology.graph    | graph [ node [ id 1 label "a" ] edge [ source 1 target 2 weight 3 ] ]
          topology.graph    | <graphml><key id="w" attr.name="weight"/><edge source="1" target="2"><data key="w">3</data></edge></graphml>
          topology.graph    | {"nodes": [{"id": 1}, 2], "links": [{"source": 1, "target": 2, "cost": 3}]}
          traffic.file      | from;to;start;stop;rate;size~0;1;1,5;2;4;512
          traffic.file      | set c [$ns_ create-connection CBR $node_(0) CBR $node_(1) 0]~$c set rate_ 6kb~$c set maxpkts_ 9~$ns_ at 1 "$c start"
          scenario          | {version: 1, duration: 9s, topology: {random: {nodes: 5, area: [90m, 9m], speed: [1m/s, 2m/s]}}, protocol: {name: aodv, jitter: 1ms}}
          scenario          | version: 1~name: "a"~duration: 9s~topology: {edges: [[0, 1, 2], [1, 2]]}~protocol: aodv~traffic: {random: {flows: 1, rate: 1/s, packets: 2}}~adversaries: [{attack: grey-hole, count: 1}]~events: [{at: 1s, link-down: [0, 1]}]
          """)
  void isReadOrRefused(String key, String whole, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("file");
    Random random = new Random(1);
    resolve(key, Files.writeString(file, whole.replace('~', '\n')));
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      StringBuilder text = new StringBuilder(whole.replace('~', '\n'));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), SPLINTERS.get(random.nextInt(SPLINTERS.size())));
      }
      try {
        resolve(key, Files.write(file, text.toString().getBytes(UTF_8)));
      } catch (BadInput e) {
        assertThat(e.getMessage()).as("%s", text).hasLineCount(1).startsWith(file.toString());
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(text.toString(), e);
      }
    }
    assertThat(refused).isPositive();
  }

  private static void resolve(String key, Path file) {
    if (key.equals("scenario")) {
      ScenarioSource.load(file, CATALOGUE).resolve();
      return;
    }
    String topology = key.startsWith("topology") ? "" : ", topology: {edges: [[0, 1]]}";
    ScenarioSource.parse(
            "{version: 1, duration: 9s, protocol: direct" + topology + "}",
            file.getParent(),
            CATALOGUE)
        .with(key, "file")
        .resolve();
  }
}
