package org.overhear.testbeds.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.overhear.testbeds.input.Words;
import org.overhear.testbeds.output.Csv;
import org.overhear.testbeds.output.OutputFile;
import org.overhear.testbeds.output.Terminal;

/** Gathers a sweep's runs into its tables and its page, and tells of those that went wrong. */
record Collector(Study study, Variants variants, Folder folder, Terminal terminal) {
  private static final int MOST_FAILURES_SHOWN = 10;

  Outcome collect() throws IOException {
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
        study.claims.stream().map(claim -> claim.assess(study, results)).toList();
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
    return reason
            .lines()
            .map(Words::printable)
            .collect(Collectors.joining("\n", "A run failed: ", "\n  "))
        + variants.command(job);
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
              + study.runs()
              + " runs have warnings, such as that an attacker never acted. They are under \"warnings\" in runs.jsonl.");
    }
  }

  private void report(List<String> failures) throws IOException {
    Path file = folder.path.resolve("failures.txt");
    if (failures.isEmpty()) {
      Files.deleteIfExists(file);
      return;
    }
    OutputFile.write(file, String.join("\n", failures) + "\n");
    failures.stream().limit(MOST_FAILURES_SHOWN).forEach(terminal::say);
    terminal.say(
        "%d of %d runs failed. %s has the command that repeats each."
            .formatted(failures.size(), study.runs(), file));
  }
}
