package org.overhear.testbeds.fuzz;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.auto.service.AutoService;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.overhear.crypto.Hash;
import org.overhear.testbeds.command.JsonOption;
import org.overhear.testbeds.command.PluginOption;
import org.overhear.testbeds.command.Subcommand;
import org.overhear.testbeds.fuzz.engine.Finding;
import org.overhear.testbeds.fuzz.engine.Target;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Words;
import org.overhear.testbeds.output.Json;
import org.overhear.testbeds.output.OutputFile;
import org.overhear.testbeds.output.Progress;
import org.overhear.testbeds.output.Terminal;
import org.overhear.wire.Bytes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a campaign, and writes its findings and its corpus. */
@AutoService(Subcommand.class)
@Command(name = "fuzz", description = "Try mutated frames on the parsers and on running nodes.")
public final class FuzzCommand implements Subcommand {
  private static final Duration PATIENCE = Duration.ofSeconds(5);
  private static final Duration USUAL_TIME = Duration.ofSeconds(20);
  private static final Duration UNLIMITED = Duration.ofNanos(Long.MAX_VALUE);

  @Parameters(
      arity = "0..1",
      paramLabel = "TARGET",
      description =
          "all (the default), parsers, nodes, frames, captures, a protocol, or one target such as aodv/dri.")
  private String selection = "all";

  @Option(names = "--time", paramLabel = "T", description = "How long to go on; 20s by default.")
  private @Nullable Duration time;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "Stop after N rounds of each target, to repeat a campaign exactly.")
  private @Nullable Long rounds;

  @Option(names = "--seed", paramLabel = "N", description = "The seed; 1 by default.")
  private long seed = 1;

  @Option(
      names = "--corpus",
      paramLabel = "DIR",
      description = "Write the parsers' inputs here, a folder for each format.")
  private @Nullable Path corpus;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where findings go; fuzz-findings by default.")
  private Path out = Path.of("fuzz-findings");

  @Mixin private final JsonOption json = new JsonOption();
  @Mixin private final PluginOption plugins = new PluginOption();

  @Override
  public int run(Terminal terminal) throws IOException, InterruptedException {
    if (time != null && time.toNanos() <= 0) {
      throw Place.of("--time").bad("it must be more than zero, such as 20s.");
    }
    if (rounds != null && rounds <= 0) {
      throw Place.of("--rounds").bad("it must be at least 1.");
    }
    List<Target> targets = Targets.select(selection, plugins.catalogue(), seed);
    if (corpus != null) {
      // Fails now, not after the campaign, if the folder cannot be written.
      OutputFile.create(corpus.resolve("probe")).close();
    }
    Duration limit = time != null ? time : rounds == null ? USUAL_TIME : UNLIMITED;
    Campaign campaign =
        new Campaign(targets, limit, rounds == null ? Long.MAX_VALUE : rounds, PATIENCE);
    List<Finding> findings;
    try (Progress progress = terminal.progress("Fuzzing")) {
      findings = campaign.run(progress::update);
    }
    terminal
        .out()
        .print(
            json.wanted()
                ? asJson(campaign, targets, findings)
                : asText(campaign, targets, findings));
    for (Finding finding : findings) {
      write(file(finding), finding.reproducer());
    }
    if (corpus != null) {
      writeCorpus(corpus, targets, terminal);
    }
    return findings.isEmpty() ? DONE : CHECK_FAILED;
  }

  private String asJson(Campaign campaign, List<Target> targets, List<Finding> findings) {
    ObjectNode result = Json.object().put("executions", campaign.executions());
    ArrayNode listed = result.putArray("findings");
    for (Finding finding : findings) {
      listed
          .addObject()
          .put("target", finding.target())
          .put("problem", finding.problem())
          .put("file", file(finding).toString());
    }
    ObjectNode each = result.put("seed", seed).putObject("targets");
    targets.forEach(target -> each.put(target.name(), campaign.executions(target)));
    return Json.pretty(result);
  }

  private String asText(Campaign campaign, List<Target> targets, List<Finding> findings) {
    StringBuilder text = new StringBuilder();
    for (Target target : targets) {
      text.append(
          String.format(Locale.ROOT, "%,12d  %s%n", campaign.executions(target), target.name()));
    }
    text.append(
        String.format(
            Locale.ROOT,
            "%,12d  executions with seed %d: %s%n",
            campaign.executions(),
            seed,
            Words.count(findings.size(), "finding")));
    for (Finding finding : findings) {
      text.append(
          String.format(
              "%n%s: %s%n  %s%n",
              finding.target(), Words.printable(finding.problem()), file(finding)));
    }
    return text.toString();
  }

  private Path file(Finding finding) {
    String target = finding.target().replaceAll("[^\\w-]", "-");
    return out.resolve(target + "-" + digest(finding.reproducer()) + "." + finding.extension());
  }

  private static void writeCorpus(Path folder, List<Target> targets, Terminal terminal)
      throws IOException {
    boolean empty = true;
    for (Target target : targets) {
      for (Bytes input : target.corpus()) {
        write(folder.resolve(target.name().replace('/', '-')).resolve(digest(input)), input);
        empty = false;
      }
    }
    if (empty) {
      terminal.warn("only parsers have a corpus. Name a protocol or \"parsers\" as the target.");
    }
  }

  /** Files are named by their content, so none replaces a different one. */
  private static String digest(Bytes content) {
    return HexFormat.of().formatHex(Hash.SHA_256.digest(content.toArray()), 0, 8);
  }

  private static void write(Path file, Bytes content) throws IOException {
    try (OutputFile output = OutputFile.create(file)) {
      content.writeTo(output);
      output.commit();
    }
  }
}
