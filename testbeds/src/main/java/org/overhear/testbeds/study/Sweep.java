package org.overhear.testbeds.study;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.overhear.testbeds.command.PluginOption;
import org.overhear.testbeds.input.Words;
import org.overhear.testbeds.output.Csv;
import org.overhear.testbeds.output.Json;
import org.overhear.testbeds.output.OutputFile;
import org.overhear.testbeds.output.Terminal;
import org.overhear.testbeds.output.TextTable;

/** Carries out a study in a folder: runs what is missing there, then writes the tables. */
public final class Sweep {
  private static final int MOST_FAILURES_SHOWN = 10;

  /** What a sweep found, and how many of its runs failed. */
  public record Outcome(Summary summary, List<Assessment> assessments, int failed) {
    public String claimsTable() {
      TextTable table =
          new TextTable(
              List.of("Claim", "Published", "Measured (95% interval)", "Verdict", "Reason"));
      assessments.forEach(assessment -> table.row(assessment.cells()));
      return table.text();
    }
  }

  final Folder folder;
  final List<Job> jobs = new ArrayList<>();
  private final Study study;
  private final Variants variants;
  private final Terminal terminal;

  /** Refuses a study that has a mistake, before anything is written. */
  public Sweep(Study study, PluginOption plugins, Path out, Terminal terminal) {
    this.study = study;
    this.terminal = terminal;
    folder = new Folder(out);
    variants = new Variants(study, plugins, terminal);
    // Seed by seed, so that the work done so far is a fair sample of the work left.
    study.seeds.forEach(
        seed ->
            study.combinations.forEach(combination -> jobs.add(variants.job(combination, seed))));
  }

  /** Runs on this host. */
  public Outcome complete(int threads) throws IOException, InterruptedException {
    return complete(new LocalRunner(threads, terminal));
  }

  Outcome complete(Runner runner) throws IOException, InterruptedException {
    try (FileChannel unused = folder.lock()) {
      folder.record(folder.check(variants.inputs()));
      List<Job> missing = jobs.stream().filter(job -> !folder.isFinished(job)).toList();
      if (missing.size() < jobs.size()) {
        terminal
            .err()
            .println(
                "Keeping "
                    + Words.count(jobs.size() - missing.size(), "finished run")
                    + " of "
                    + jobs.size()
                    + ".");
        terminal.err().flush();
      }
      for (Job job : missing) {
        folder.forgetFailure(job);
      }
      runner.run(this, missing);
      return collect();
    }
  }

  /** Does one Slurm task's share, and tells whether all of it succeeded. */
  boolean completeTask(int task, int threads) throws InterruptedException {
    folder.check(variants.inputs());
    List<Job> share =
        SlurmRunner.jobsOfTask(this, task).stream().filter(job -> !folder.isFinished(job)).toList();
    new LocalRunner(threads, terminal).run(this, share);
    return share.stream().allMatch(folder::isFinished);
  }

  /** Saves a job's result or its failure. Any thread may call this. */
  void attempt(Job job) {
    String result;
    try {
      result = Json.line(variants.run(job));
    } catch (RuntimeException | AssertionError | LinkageError | VirtualMachineError failure) {
      folder.saveFailure(job, variants.explain(failure));
      return;
    }
    folder.saveResult(job, result);
  }

  private Outcome collect() throws IOException {
    Results results = new Results(study);
    List<String> failures = new ArrayList<>();
    try (OutputFile lines = OutputFile.create(folder.path.resolve("runs.jsonl"))) {
      for (Combination combination : study.combinations) {
        for (long seed : study.seeds) {
          Job job = variants.job(combination, seed);
          String line = folder.result(job).orElse("");
          Optional<Figures> figures = Figures.read(line);
          if (figures.isPresent()) {
            lines.print(line);
            results.add(combination, seed, figures.get());
          } else {
            failures.add(describeFailure(job));
          }
        }
      }
      lines.commit();
    }
    Summary summary = new Summary(study, results);
    List<Assessment> assessments =
        study.claims.stream()
            .map(
                claim ->
                    new Assessment(
                        claim.text(),
                        claim.published(),
                        claim.measure(study, results),
                        claim.note()))
            .toList();
    folder.write("runs.csv", runsCsv(results));
    folder.write("summary.csv", summary.csv());
    folder.write("report.html", SweepPage.html(summary, assessments, failures));
    warnOfUnknownFigures(results);
    warnOfWarnings(results);
    report(failures);
    return new Outcome(summary, assessments, failures.size());
  }

  private String describeFailure(Job job) {
    String reason =
        folder
            .failure(job)
            .orElse(
                "its task ended without a result; see the logs in " + folder.path.resolve("slurm"));
    return "A run failed: " + Words.printable(reason) + "\n  " + variants.command(job);
  }

  private String runsCsv(Results results) {
    List<Metric> metrics = results.metrics();
    // A varied key can have a figure's name, as topology's "nodes" has. Its column is the first.
    List<String> names =
        metrics.stream()
            .map(Metric::name)
            .map(name -> study.axisKeys().contains(name) ? "result." + name : name)
            .toList();
    Csv csv =
        new Csv(
            Stream.of(study.axisKeys(), List.of("seed", "fingerprint"), names, List.of("command"))
                .flatMap(List::stream)
                .toList());
    for (Combination combination : study.combinations) {
      results
          .bySeed(combination)
          .forEach(
              (seed, figures) -> {
                List<Object> cells = new ArrayList<>(combination.cells());
                cells.addAll(List.of(seed, figures.fingerprint()));
                metrics.forEach(metric -> cells.add(metric.of(figures)));
                cells.add(variants.command(variants.job(combination, seed)));
                csv.row(cells);
              });
    }
    return csv.text();
  }

  private void warnOfUnknownFigures(Results results) {
    Stream.concat(study.featured.stream(), study.claims.stream().map(Claim::metric))
        .flatMap(metric -> metric.paths().stream())
        .distinct()
        .filter(path -> !results.paths().isEmpty() && !results.paths().contains(path))
        .forEach(
            path ->
                terminal.warn(
                    "no run has the figure "
                        + Words.quote(path)
                        + ". "
                        + Words.suggest(path, results.paths())));
  }

  private void warnOfWarnings(Results results) {
    long runs =
        study.combinations.stream()
            .flatMap(combination -> results.bySeed(combination).values().stream())
            .filter(figures -> figures.get("warnings") > 0)
            .count();
    if (runs > 0) {
      terminal.warn(
          runs
              + " of "
              + jobs.size()
              + " results have warnings, such as that an attacker never acted. See "
              + folder.path.resolve("runs.jsonl")
              + ".");
    }
  }

  private void report(List<String> failures) throws IOException {
    Path file = folder.path.resolve("failures.txt");
    if (failures.isEmpty()) {
      Files.deleteIfExists(file);
      return;
    }
    OutputFile.write(file, String.join("\n", failures) + "\n");
    failures.stream().limit(MOST_FAILURES_SHOWN).forEach(terminal.err()::println);
    terminal
        .err()
        .println(
            failures.size()
                + " of "
                + jobs.size()
                + " runs failed. "
                + file
                + " has the command that repeats each.");
  }
}
