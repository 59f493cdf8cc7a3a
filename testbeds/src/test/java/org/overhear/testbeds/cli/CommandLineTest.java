package org.overhear.testbeds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overhear.testbeds.Cli;
import org.overhear.testbeds.Outside;

class CommandLineTest {
  private static final Path EXAMPLES = Outside.root().resolve("examples");
  private static final Path CHAIN = EXAMPLES.resolve("chain.yaml");

  @TempDir Path folder;

  @Test
  void theSummarySaysWherePacketsWentAndWhatAttackersDid() {
    Cli run =
        Cli.run("run", CHAIN, "--set", "adversaries=[{attack: grey-hole, nodes: [2], drop: 100%}]");
    assertThat(run.out())
        .contains(
            "0.0%: 0 of 92 packets", "92 100.0%  attack", "node 2, grey-hole: acted on 92 packets");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void anIdleAttackerIsAWarningBesideCleanJson() {
    Cli run =
        Cli.run(
            "run",
            CHAIN,
            "--json",
            "--set",
            "traffic=null",
            "--set",
            "adversaries=[{attack: grey-hole, count: 1}]");
    assertThat(run.err()).startsWith("warning: ").contains("never acted").hasLineCount(1);
    assertThat(
            Stream.of("/data/pdr", "/data/delay_ms/mean", "/control/normalized_load")
                .map(run.json()::at))
        .allMatch(JsonNode::isNull);
  }

  @Test
  void outputDoesNotDependOnTheLocale() {
    String usual = Cli.run("run", CHAIN).out() + Cli.run("inspect", CHAIN, "--at", "9.5s").out();
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      assertThat(Cli.run("run", CHAIN).out() + Cli.run("inspect", CHAIN, "--at", "9.5s").out())
          .isEqualTo(usual);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void anOutputFolderRepeatsItsRunWithoutTheOriginalFiles() throws IOException {
    Path flows = Files.writeString(folder.resolve("my flows.csv"), "from,to,rate,size\n0,3,1,64\n");
    Path out = folder.resolve("new/out");
    Cli first =
        Cli.run(
            "run",
            CHAIN,
            "--seed",
            9,
            "--set",
            "link.loss=10%",
            "--set",
            "traffic.file=" + flows,
            "--out",
            out,
            "--json");
    byte[] capture = Files.readAllBytes(out.resolve("capture.pcap"));
    Files.delete(flows);
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "result.json", "scenario.yaml", "capture.pcap", "report.html", "inputs");
    assertThat(out.resolve("result.json")).hasContent(first.out());
    assertThat(Cli.run("run", out.resolve("scenario.yaml"), "--out", out, "--json"))
        .isEqualTo(first);
    assertThat(out.resolve("capture.pcap")).hasBinaryContent(capture);
  }

  @Test
  void aFailedRunLeavesEarlierResultsAndNoLitter() throws IOException {
    Path earlier = Files.writeString(folder.resolve("result.json"), "earlier");
    Cli run = Cli.run("run", CHAIN, "--out", folder, "--pcap", earlier.resolve("x.pcap"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("x.pcap: cannot write it").hasLineCount(1);
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("result.json");
  }

  @Test
  void aUsersScenarioIsNeverOverwritten() throws IOException {
    Path mine = Files.copy(CHAIN, folder.resolve("scenario.yaml"));
    assertThat(Cli.run("run", mine, "--out", folder).status()).isEqualTo(2);
    assertThat(Cli.run("run", CHAIN, "--out", folder).status()).isEqualTo(2);
    assertThat(Cli.run("run", mine, "--pcap", mine).status()).isEqualTo(2);
    assertThat(Cli.run("new", mine).status()).isEqualTo(2);
    assertThat(mine).hasSameBinaryContentAs(CHAIN);
  }

  @Test
  void inspectShowsARouteMoveAfterAFailure() {
    Path scenario = EXAMPLES.resolve("link-failure.yaml");
    assertThat(Cli.run("inspect", scenario, "--at", "9s").out()).contains("to D via A, 2 hops");
    JsonNode nodes = Cli.run("inspect", scenario, "--at", "15s", "--json").json().get("nodes");
    assertThat(nodes.at("/0/routes").toString())
        .contains("{\"to\":\"D\",\"via\":\"B\",\"hops\":3}");
    assertThat(nodes.at("/1/neighbours")).hasToString("[\"S\"]");
    assertThat(nodes.at("/1/address").asText()).isEqualTo("10.0.0.2");
  }

  @Test
  void theStarterRunsAsItIs() {
    Path starter = folder.resolve("first.yaml");
    Cli.run("new", starter);
    Cli run = Cli.run("run", starter, "--json");
    assertThat(run.err()).isEmpty();
    assertThat(run.json().at("/adversaries/0/actions").asLong()).isPositive();
  }

  @Test
  void listHelpAndCompletionShowWhatThereIs() {
    assertThat(Cli.run("list", "--json").json().at("/protocols/aodv/attacks"))
        .extracting(JsonNode::asText)
        .contains("black-hole", "grey-hole");
    assertThat(Cli.run("list", "aodv").out())
        .contains("hello: false", "drop: 50%")
        .doesNotContain("Attacks on direct");
    assertThat(Cli.run("--help").out()).contains("run", "inspect", "list");
    assertThat(Cli.run("help", "run").out()).contains("--pcap");
    assertThat(Cli.run("--version").out()).startsWith("overhear ");
    assertThat(Cli.run("completion").out()).contains("complete -F", "--pcap");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rnu                        | Did you mean "run"?
          run                        | SCENARIO
          run absent.yaml            | absent.yaml: cannot read it
          run CHAIN --sed 1          | Did you mean "--se
          run CHAIN --seed x         | --seed
          run CHAIN --set loss       | KEY=VALUE
          run CHAIN --set link=[     | not valid YAML
          run CHAIN --out=           | the path is empty
          run CHAIN --pcap -         | standard output holds the result
          run CHAIN --set name=Z\uFFFDrich | LC_ALL=C.UTF-8
          inspect CHAIN --at 5       | needs a unit
          inspect CHAIN --at 31s     | the run ends at 30s
          """)
  void misuseGetsOneLineAndStatusTwo(String command, String cause) {
    Cli run =
        Cli.run(
            Stream.of(command.split(" "))
                .map(word -> word.equals("CHAIN") ? CHAIN : word)
                .toArray());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause).hasLineCount(1);
  }
}
