package org.overhear.testbeds.reproduce;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.google.auto.service.AutoService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.overhear.testbeds.command.JsonOption;
import org.overhear.testbeds.command.PluginOption;
import org.overhear.testbeds.command.Subcommand;
import org.overhear.testbeds.output.Json;
import org.overhear.testbeds.output.OutputFile;
import org.overhear.testbeds.output.Terminal;
import org.overhear.testbeds.study.JobsOption;
import org.overhear.testbeds.study.Outcome;
import org.overhear.testbeds.study.Study;
import org.overhear.testbeds.study.StudyFile;
import org.overhear.testbeds.study.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code overhear reproduce}. A claim that does not reproduce is a finding, not a failure. */
@AutoService(Subcommand.class)
@Command(name = "reproduce", description = "Run the published experiments and judge their claims.")
public final class ReproduceCommand implements Subcommand {
  @Parameters(
      paramLabel = "STUDY",
      arity = "0..1",
      description =
          "A study's name, the first word of several (\"matrix\" for the attack-by-defence matrices), or a study file. Default: every paper's.")
  private @Nullable String study;

  @Option(names = "--quick", description = "Fewer seeds and smaller experiments.")
  private boolean quick;

  @Option(
      names = "--seeds",
      paramLabel = "1..30",
      description = "Other seeds than the studies' own.")
  private @Nullable String seeds;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Keep the studies, results and reports here, and resume from here.")
  private @Nullable Path out;

  @Option(
      names = "--copy",
      paramLabel = "DIR",
      description = "Only copy the study files here, to edit them.")
  private @Nullable Path copy;

  @Mixin private JobsOption jobs = new JobsOption();
  @Mixin private PluginOption plugins = new PluginOption();
  @Mixin private JsonOption json = new JsonOption();

  @Override
  public int run(Terminal terminal) throws IOException, InterruptedException {
    if (copy != null) {
      List<Path> files = Shipped.copy(study == null ? Shipped.ALL : Shipped.named(study), copy);
      ArrayNode names = Json.array();
      files.forEach(file -> names.add(file.toString()));
      terminal
          .out()
          .print(
              json.wanted()
                  ? Json.pretty(names)
                  : files.stream().map(file -> file + "\n").collect(Collectors.joining()));
      return DONE;
    }
    Path folder = out != null ? out : Files.createTempDirectory("overhear-");
    int status = DONE;
    try {
      status = reproduce(folder, terminal);
      return status;
    } finally {
      // The commands that repeat failed runs name files in the folder.
      if (out == null && status == DONE) {
        deleteTree(folder);
      }
    }
  }

  private List<Path> studyFiles(Path folder) throws IOException {
    if (study != null && Files.isRegularFile(Path.of(study))) {
      return List.of(Path.of(study));
    }
    return Shipped.copy(
        study == null ? Shipped.PAPERS : Shipped.named(study), folder.resolve("studies"));
  }

  private int reproduce(Path folder, Terminal terminal) throws IOException, InterruptedException {
    ArrayNode rows = Json.array();
    List<String> sections = new ArrayList<>();
    Map<String, Integer> verdicts = new TreeMap<>();
    int failed = 0;
    for (Path file : studyFiles(folder)) {
      String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
      StudyFile written = StudyFile.read(file, terminal::warn);
      written = quick ? written.quick() : written;
      Study planned = (seeds == null ? written : written.withSeeds(seeds)).study();
      terminal.say(name + ": " + planned.size());
      Outcome outcome =
          new Sweep(planned, plugins, folder.resolve(quick ? name + "-quick" : name), terminal)
              .complete(jobs.threads());
      outcome.json().forEach(row -> rows.addObject().put("study", name).setAll(row));
      outcome.verdicts().forEach(verdict -> verdicts.merge(verdict, 1, Integer::sum));
      sections.add(
          "### %s\n\n`%s`: %s.\n\n%s"
              .formatted(planned.title(), name, planned.size(), outcome.table()));
      failed += outcome.failed();
    }
    if (!verdicts.isEmpty()) {
      sections.add(
          verdicts.entrySet().stream()
              .map(count -> count.getValue() + " " + count.getKey())
              .collect(Collectors.joining(", ", "Claims: ", ".\n")));
    }
    String text = String.join("\n", sections);
    OutputFile.write(folder.resolve("reproduction.md"), text);
    OutputFile.write(folder.resolve("reproduction.json"), Json.pretty(rows));
    terminal.out().print(json.wanted() ? Json.pretty(rows) : text);
    return failed == 0 ? DONE : CHECK_FAILED;
  }

  private static void deleteTree(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
