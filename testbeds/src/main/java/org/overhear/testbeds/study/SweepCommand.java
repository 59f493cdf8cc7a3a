package org.overhear.testbeds.study;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.overhear.testbeds.command.JsonOption;
import org.overhear.testbeds.command.PluginOption;
import org.overhear.testbeds.command.Subcommand;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.input.Words;
import org.overhear.testbeds.output.Json;
import org.overhear.testbeds.output.Terminal;
import org.overhear.testbeds.slurm.Slurm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code overhear sweep}. */
@AutoService(Subcommand.class)
@Command(
    name = "sweep",
    description = "Run every combination of some settings on many seeds, with intervals and plots.")
public final class SweepCommand implements Subcommand {
  @Parameters(paramLabel = "SCENARIO", description = "A scenario, or a study file.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for the results. Runs that it already has are kept.")
  private Path out = Path.of("");

  @Option(
      names = "--seeds",
      paramLabel = "1..30",
      description = "Seeds and ranges, separated by commas.")
  private @Nullable String seeds;

  @Option(
      names = "--vary",
      paramLabel = "KEY=[A,B]",
      description = "A key of the scenario, and its values.")
  private List<String> vary = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "A change to the scenario in every run.")
  private List<String> set = new ArrayList<>();

  @Option(
      names = "--baseline",
      paramLabel = "KEY=VALUE",
      description =
          "What the rest are compared with. Default: the first defence, or else the first value of the last --vary.")
  private List<String> baseline = new ArrayList<>();

  @Option(
      names = "--metric",
      paramLabel = "FIGURE",
      description = "A figure to show first, such as detection.caught.")
  private List<String> metrics = new ArrayList<>();

  @Option(names = "--quick", description = "Run the study file's cheaper form.")
  private boolean quick;

  @Option(names = "--on", paramLabel = "local|slurm", description = "Where to run. Default: local.")
  private String on = "local";

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "One option for sbatch, as in --sbatch=--time=30.")
  private List<String> sbatch = new ArrayList<>();

  @Option(
      names = "--tasks",
      paramLabel = "N",
      description = "The most tasks in the Slurm array. Default: 100.")
  private int tasks = 100;

  @Option(names = "--task", hidden = true)
  private int task = -1;

  @Mixin private JobsOption jobs = new JobsOption();
  @Mixin private PluginOption plugins = new PluginOption();
  @Mixin private JsonOption json = new JsonOption();
  @Spec private @Nullable CommandSpec spec;

  @Override
  public int run(Terminal terminal) throws IOException, InterruptedException {
    Runner runner = runner(terminal);
    Sweep sweep = new Sweep(study(terminal), plugins, out, terminal);
    if (task >= 0) {
      int cores = Integer.parseInt(System.getenv().getOrDefault("SLURM_CPUS_PER_TASK", "1"));
      return sweep.completeTask(task, cores) ? DONE : CHECK_FAILED;
    }
    Outcome outcome = sweep.complete(runner);
    terminal.out().print(json.wanted() ? Json.pretty(outcome.summary.json()) : text(outcome));
    return outcome.failed() == 0 ? DONE : CHECK_FAILED;
  }

  private Runner runner(Terminal terminal) {
    if (Value.ofText(Place.of("--on"), on)
        .choice("place", List.of("local", "slurm"))
        .equals("local")) {
      if (!sbatch.isEmpty()) {
        throw Place.of("--sbatch").bad("this sweep does not run on Slurm. Add --on slurm.");
      }
      return new LocalRunner(jobs.threads(), terminal);
    }
    if (tasks < 1) {
      throw Place.of("--tasks").bad(tasks + " is too few. Use 1 or more.");
    }
    List<String> arguments =
        Objects.requireNonNull(spec).root().commandLine().getParseResult().originalArgs();
    return new SlurmRunner(new Slurm(sbatch), arguments, tasks, jobs.given().orElse(0), terminal);
  }

  private Study study(Terminal terminal) {
    StudyFile written = StudyFile.read(file, terminal::warn);
    written = quick ? written.quick() : written;
    if (seeds != null) {
      written = written.withSeeds(seeds);
    } else if (!written.hasSeeds()) {
      throw Place.of(file.toString()).bad("a sweep needs seeds. Add, for example, --seeds 1..30.");
    }
    if (!metrics.isEmpty()) {
      Place place = Place.of("--metric");
      written =
          written.replacing(
              "metrics",
              Value.ofList(
                  place, metrics.stream().map(metric -> Value.ofText(place, metric)).toList()));
    }
    return written
        .adding("set", settings("--set", set, "duration=60s"))
        .adding("vary", settings("--vary", vary, "'link.loss=[0%, 5%]'"))
        .adding("baseline", settings("--baseline", baseline, "'defences=[]'"))
        .study();
  }

  private static List<Setting> settings(String option, List<String> arguments, String example) {
    List<Setting> settings =
        arguments.stream().map(argument -> Setting.ofOption(option, argument, example)).toList();
    Set<String> keys = new HashSet<>();
    for (Setting setting : settings) {
      if (!keys.add(setting.key())) {
        throw Place.of(option).bad(Words.quote(setting.key()) + " is given twice. Give it once.");
      }
    }
    return settings;
  }

  private String text(Outcome outcome) {
    return outcome.summary.table()
        + (outcome.assessments.isEmpty() ? "" : "\n" + outcome.table())
        + (outcome.summary.study.seeds.size() > 1
            ? "\nMeans with 95% intervals."
            : "\nOne seed gives no intervals.")
        + " The plots are in "
        + out.resolve("report.html")
        + "\n";
  }
}
