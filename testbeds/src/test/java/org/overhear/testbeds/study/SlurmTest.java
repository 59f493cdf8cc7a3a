package org.overhear.testbeds.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.overhear.testbeds.Cli;
import org.overhear.testbeds.Outside;

@Tag("external")
class SlurmTest {
  @Test
  void anArrayWithACancelledTaskGivesTheOutputsOfOneThread(@TempDir Path home, @TempDir Path folder)
      throws Exception {
    Path scenario = Sweeps.scenarioIn(folder);
    Path out = folder.resolve("it's 100%a");
    Path log = folder.resolve("log");
    try (Cluster cluster = new Cluster(home)) {
      cluster.start();
      ProcessBuilder command =
          cluster.join(
              Sweeps.process(
                  "sweep",
                  scenario,
                  "--seeds",
                  "1..3",
                  "--vary",
                  "link.loss=[0%, 20%]",
                  "--out",
                  out,
                  "--on",
                  "slurm",
                  "--tasks",
                  2,
                  "--sbatch=--comment=my own"));
      Process sweep = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
      try {
        Path submitted = out.resolve("slurm/job.txt");
        Sweeps.await("the first array", () -> Files.exists(submitted) || !sweep.isAlive());
        String job = Files.readString(submitted);
        assertThat(
                Outside.attempt(cluster.join(new ProcessBuilder("scancel", job + "_1"))).status())
            .isZero();
        assertThat(
                Outside.attempt(cluster.join(new ProcessBuilder("scontrol", "show", "job", job)))
                    .out())
            .contains("Comment=my own");
        Sweeps.await("the sweep's end", () -> !sweep.isAlive());
        assertThat(Files.readString(log)).contains("Submitted 6 runs", "Resubmitted");
        assertThat(sweep.exitValue()).isZero();
      } finally {
        sweep.destroyForcibly();
      }

      Cli refused =
          Outside.attempt(
              cluster.join(
                  Sweeps.process(
                      "sweep",
                      scenario,
                      "--seeds",
                      1,
                      "--out",
                      folder.resolve("refused"),
                      "--on",
                      "slurm",
                      "--sbatch=--partition=none")));
      assertThat(refused.err()).containsIgnoringCase("invalid partition");
      assertThat(refused.status()).isEqualTo(2);
    }
    Cli.run(
        "sweep",
        scenario,
        "--seeds",
        "1..3",
        "--vary",
        "link.loss=[0%, 20%]",
        "--out",
        folder.resolve("local"),
        "--jobs",
        1);
    Sweeps.assertSameOutputs(out, folder.resolve("local"));
  }
}
