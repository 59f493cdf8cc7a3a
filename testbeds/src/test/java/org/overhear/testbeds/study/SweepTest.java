package org.overhear.testbeds.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overhear.testbeds.Cli;
import org.overhear.testbeds.Outside;

class SweepTest {
  private static final String DROPS = "adversaries.0.drop=[20%, 60%]";

  @TempDir private Path folder;
  private Path scenario;
  private Path out;

  @BeforeEach
  void writeScenario() throws IOException {
    scenario = Sweeps.scenarioIn(folder);
    out = folder.resolve("out");
  }

  private Cli sweep(Path into, String... options) {
    return Cli.run(
        Stream.concat(Stream.of("sweep", scenario, "--out", into), Stream.of(options)).toArray());
  }

  @Test
  void outputsDoNotDependOnJobs() {
    assertThat(sweep(out, "--seeds", "1..4", "--vary", DROPS, "--jobs", "1").status()).isZero();
    sweep(folder.resolve("parallel"), "--seeds", "1..4", "--vary", DROPS, "--jobs", "3");
    Sweeps.assertSameOutputs(out, folder.resolve("parallel"));
  }

  @Test
  void summaryFollowsFromTheRuns() throws IOException {
    sweep(out, "--seeds", "1..5", "--vary", DROPS);
    double[] pdr =
        Sweeps.csv(out.resolve("runs.csv")).stream()
            .mapToDouble(run -> number(run, "data.pdr"))
            .toArray();
    List<CSVRecord> rows =
        Sweeps.csv(out.resolve("summary.csv")).stream()
            .filter(row -> row.get("metric").equals("data.pdr"))
            .toList();
    assertThat(rows).extracting(row -> row.get(0)).containsExactly("20%", "60%");
    assertInterval(rows.get(1), "", IntStream.range(5, 10).mapToDouble(run -> pdr[run]).toArray());
    assertInterval(
        rows.get(1),
        "diff_",
        IntStream.range(0, 5).mapToDouble(run -> pdr[run + 5] - pdr[run]).toArray());
    assertThat(rows.get(0).get("diff_mean")).isEmpty();
  }

  private static void assertInterval(CSVRecord row, String prefix, double[] five) {
    double sum = 0;
    double squares = 0;
    for (double sample : five) {
      sum += sample;
      squares += sample * sample;
    }
    // 2.776445 is Student's t for four degrees of freedom.
    double margin = 2.776445 * Math.sqrt((squares - sum * sum / 5) / 4 / 5);
    assertThat(margin).isPositive();
    assertThat(number(row, prefix + "ci95_low")).isCloseTo(sum / 5 - margin, within(1e-6));
    assertThat(number(row, prefix + "ci95_high")).isCloseTo(sum / 5 + margin, within(1e-6));
  }

  private static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }

  @Test
  void aCauseThatNeverOccurredCountsAsZeroAndANullAsMissing() {
    Figures figures =
        Figures.read("{\"fingerprint\": \"f\", \"data\": {\"pdr\": null, \"dropped\": {}}}")
            .orElseThrow();
    assertThat(figures.get("data.dropped.queue-full")).isZero();
    assertThat(figures.get("data.pdr")).isNaN();
  }

  @Test
  void eachRunsCommandRepeatsItThroughAShell() throws IOException {
    sweep(
        out,
        "--seeds",
        "7",
        "--set",
        "name=it's $HOME",
        "--vary",
        "adversaries=[[], [{attack: black-hole, nodes: [B]}]]");
    List<CSVRecord> runs = Sweeps.csv(out.resolve("runs.csv"));
    assertThat(runs).hasSize(2);
    for (CSVRecord run : runs) {
      String words =
          Outside.run(
              "sh",
              "-c",
              "overhear() { printf '%s\\n' \"$@\"; }; " + run.get("command") + " --json");
      assertThat(words).contains("it's $HOME");
      assertThat(Cli.run(words.lines().toArray()).json().path("fingerprint").asText())
          .isEqualTo(run.get("fingerprint"));
    }
  }

  @Test
  void aKilledSweepKeepsItsRunsAndCompletesTheRest() throws Exception {
    String[] options = {"--seeds", "1..60", "--vary", DROPS, "--jobs", "1"};
    ProcessBuilder command = Sweeps.process("sweep", scenario, "--out", out);
    command.command().addAll(List.of(options));
    Process doomed = command.start();
    try {
      Sweeps.await("some runs", () -> finishedRuns().size() >= 3);
    } finally {
      doomed.destroyForcibly().waitFor();
    }
    List<Path> kept = finishedRuns();
    assertThat(kept).hasSizeLessThan(120);
    Files.writeString(kept.remove(0), "{\"fingerprint\": \"cut sho");

    assertThat(sweep(out, options).err())
        .contains("Keeping " + kept.size() + " finished runs of 120");
    sweep(folder.resolve("whole"), options);
    Sweeps.assertSameOutputs(out, folder.resolve("whole"));
  }

  private List<Path> finishedRuns() {
    String[] names = out.resolve("runs").toFile().list((parent, name) -> name.endsWith(".json"));
    return new ArrayList<>(
        Stream.of(names == null ? new String[0] : names)
            .map(out.resolve("runs")::resolve)
            .toList());
  }

  @Test
  void itRefusesResultsOfOtherInputs() throws IOException {
    Path flows =
        Files.writeString(folder.resolve("flows.csv"), "from,to,rate,size\nS,D,4/s,100B\n");
    Files.writeString(
        scenario,
        Files.readString(scenario).replaceFirst("traffic:.*", "traffic: {file: flows.csv}"));
    assertThat(sweep(out, "--seeds", "1").status()).isZero();
    assertThat(sweep(out, "--seeds", "1..2").err()).contains("Keeping 1 finished run");

    assertRefused(sweep(out, "--seeds", "1", "--set", "link.loss=1%"), "different scenario");
    Files.writeString(flows, Files.readString(flows).replace("4/s", "5/s"));
    assertRefused(sweep(out, "--seeds", "1"), "different scenario");
    Path inputs = out.resolve("inputs.txt");
    Files.writeString(inputs, Files.readString(inputs).replace("version: ", "version: 0.0.1"));
    assertRefused(sweep(out, "--seeds", "1"), "different version");
    Files.delete(inputs);
    assertRefused(sweep(out, "--seeds", "1"), "not this sweep's");
    assertThat(Files.readAllLines(out.resolve("runs.jsonl"))).hasSize(2);
  }

  private static void assertRefused(Cli outcome, String reason) {
    assertThat(outcome.err()).contains(reason).hasLineCount(1);
    assertThat(outcome.status()).isEqualTo(2);
  }

  @Test
  void aFailedRunIsReportedAndTheOthersGoOn() throws IOException {
    Cli outcome =
        sweep(
            out,
            "--seeds",
            "1..2",
            "--set",
            "adversaries=[{attack: grey-hole}]",
            "--vary",
            "adversaries.0.count=[4, 1]");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err())
        .contains("2 of 4 runs failed", "--seed 2", "--set adversaries.0.count=4");
    assertThat(Files.readAllLines(out.resolve("runs.jsonl")))
        .hasSize(2)
        .allMatch(line -> line.contains("\"settings\":{\"adversaries.0.count\":1}"));
  }

  @Test
  void anAttackerThatNeverActedIsPointedOut() throws IOException {
    assertThat(sweep(out, "--seeds", "1..2", "--vary", "adversaries.0.start=[0s, 20s]").err())
        .contains("2 of 4 runs have warnings");
    assertThat(Files.readAllLines(out.resolve("runs.jsonl")).get(3)).contains("never acted");
  }

  @Test
  void oneSeedPromisesNoIntervals() {
    assertThat(sweep(out, "--seeds", "1").out())
        .contains("no intervals")
        .doesNotContain("95%", "±");
  }

  @Test
  void aMetricNamedTwiceHasOneColumn() throws IOException {
    sweep(out, "--seeds", "1", "--metric", "data.pdr", "--metric", "data.pdr");
    assertThat(Files.readAllLines(out.resolve("runs.csv")).get(0)).containsOnlyOnce("data.pdr");
  }

  @Test
  void namedCasesStayTextInASpreadsheet() throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("study.yaml"),
            """
        version: 1
        scenario: scenario.yaml
        seeds: 1..2
        vary:
          case:
            '=HYPERLINK("x", "y")': {link.loss: 1%}
            '-1': {link.loss: 2%}
        metrics: [{lost: data.dropped.attack / data.sent}]
        """);
    assertThat(Cli.run("sweep", study, "--out", out).status()).isZero();
    List<CSVRecord> runs = Sweeps.csv(out.resolve("runs.csv"));
    assertThat(runs)
        .extracting(run -> run.get("case"))
        .containsOnly("'=HYPERLINK(\"x\", \"y\")", "-1");
    assertThat(number(runs.get(0), "lost"))
        .isEqualTo(number(runs.get(0), "data.dropped.attack") / 40);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --seeds 9..1                                 | Write 1..9
      --seeds 1-30                                 | 1..30
      --seeds 1..999999999999                      | limit
      --jobs 1                                     | needs seeds
      --seeds 1 --jobs 0                           | out of range
      --seeds 1 --on slrum                         | slurm
      --seeds 1 --vary link.los=[1%]               | loss
      --seeds 1 --vary link.loss=1%                | brackets
      --seeds 1 --vary link.loss=[1%,1%]           | twice
      --seeds 1 --vary link.mac=[dcf,idael]        | ideal
      --seeds 1 --vary link.loss=[1%] --vary link=[{}] | undoes
      --seeds 1 --set link.loss=1% --vary link=[{}] | undoes
      --seeds 1 --vary seed=[1,2]                  | --seeds
      --seeds 1 --vary link.loss=[1%] --baseline link.loss=2% | never takes
      """)
  void aMistakeIsRefusedBeforeAnythingIsWritten(String options, String remedy) {
    assertRefused(sweep(out, options.split(" ")), remedy);
    assertThat(out).doesNotExist();
  }
}
