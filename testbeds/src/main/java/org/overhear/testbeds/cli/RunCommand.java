package org.overhear.testbeds.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.auto.service.AutoService;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.overhear.core.observe.Capture;
import org.overhear.core.observe.Observer;
import org.overhear.core.run.Emulation;
import org.overhear.protocols.run.Findings;
import org.overhear.protocols.run.Run;
import org.overhear.testbeds.command.JsonOption;
import org.overhear.testbeds.command.ScenarioOptions;
import org.overhear.testbeds.command.Subcommand;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.output.Json;
import org.overhear.testbeds.output.OutputFile;
import org.overhear.testbeds.output.Progress;
import org.overhear.testbeds.output.Terminal;
import org.overhear.testbeds.realtime.RealTime;
import org.overhear.testbeds.report.MeterExport;
import org.overhear.testbeds.result.ResultJson;
import org.overhear.testbeds.result.Summary;
import org.overhear.testbeds.scenario.Plan;
import org.overhear.testbeds.scenario.ScenarioSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code overhear run}. */
@AutoService(Subcommand.class)
@Command(name = "run", description = "Run a scenario once and summarise it.")
public final class RunCommand implements Subcommand {
  private static final int MOST_SAMPLES = 100_000;

  @Mixin private ScenarioOptions scenario = new ScenarioOptions();
  @Mixin private SeedOption seed = new SeedOption();
  @Mixin private JsonOption json = new JsonOption();

  @Option(names = "--pcap", paramLabel = "FILE", description = "Capture every frame.")
  private @Nullable Path pcap;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write result.json, scenario.yaml, capture.pcap and report.html.")
  private @Nullable Path out;

  @Option(
      names = "--prometheus",
      paramLabel = "FILE",
      description = "Write the meters at the end, as Prometheus text.")
  private @Nullable Path prometheus;

  @Option(
      names = "--time-series",
      paramLabel = "FILE",
      description = "Write the meters over virtual time, as CSV.")
  private @Nullable Path timeSeries;

  @Option(
      names = "--every",
      paramLabel = "TIME",
      description = "The interval of --time-series (default: 1s).")
  private Duration every = Duration.ofSeconds(1);

  @Option(names = "--real-time", description = "Keep pace with the wall clock.")
  private boolean realTime;

  @Override
  public int run(Terminal terminal) throws IOException {
    ScenarioSource source = seed.applyTo(scenario.load());
    Plan plan = source.resolveWithDevices();
    checkTimeSeries(plan);
    List<Path> inputs = new ArrayList<>(plan.files());
    inputs.addAll(scenario.plugins().files());
    // An earlier run's scenario.yaml may be run again in place; RunFolder guards any other.
    if (out == null || !Outputs.isSame(out.resolve("scenario.yaml"), scenario.file())) {
      inputs.add(scenario.file());
    }
    JsonNode result;
    try (Outputs outputs = new Outputs(inputs)) {
      result = runInto(outputs, source, plan, terminal);
      outputs.commit();
    }
    terminal.out().print(json.wanted() ? Json.pretty(result) : Summary.of(plan.title(), result));
    return DONE;
  }

  private boolean isPaced(Plan plan) {
    return realTime || !plan.externals().isEmpty();
  }

  private void checkTimeSeries(Plan plan) {
    if (timeSeries != null && isPaced(plan)) {
      throw new BadInput(
          "--time-series samples virtual time and cannot keep to real time. Use one or the other.");
    }
    if (timeSeries != null
        && plan.experiment().network().duration() / MOST_SAMPLES >= every.toNanos()) {
      throw new BadInput(
          "--every: this is more than the limit of "
              + MOST_SAMPLES
              + " samples. Use a longer interval.");
    }
  }

  private JsonNode runInto(Outputs outputs, ScenarioSource source, Plan plan, Terminal terminal)
      throws IOException {
    RunFolder folder = out == null ? null : new RunFolder(out, source, plan, outputs);
    List<Observer> observers = new ArrayList<>(folder == null ? List.of() : folder.observers());
    if (pcap != null && (out == null || !pcap.equals(out.resolve(RunFolder.CAPTURE)))) {
      observers.add(new Capture(outputs.open(pcap), plan.experiment().network().link().profile()));
    }
    OutputFile meters = prometheus == null ? null : outputs.open(prometheus);
    OutputFile samples = timeSeries == null ? null : outputs.open(timeSeries);
    plan.warnings().forEach(terminal::warn);
    long duration = plan.experiment().network().duration();
    try (Run run = new Run(plan.experiment(), observers)) {
      Emulation emulation = run.emulation();
      if (samples != null) {
        samples.print(MeterExport.timeSeries(emulation, duration, every.toNanos()));
      } else if (isPaced(plan)) {
        try (RealTime paced = new RealTime(emulation, plan.externals())) {
          advance(paced::advanceTo, duration, terminal);
          paced.warnings().forEach(terminal::warn);
        }
      } else {
        advance(emulation::advanceTo, duration, terminal);
      }
      Findings findings = run.findings();
      findings.warnings().forEach(terminal::warn);
      JsonNode result = ResultJson.of(plan.experiment(), findings);
      if (meters != null) {
        meters.print(MeterExport.prometheus(emulation.registry()));
      }
      if (folder != null) {
        folder.finish(result);
      }
      return result;
    }
  }

  /** Advances to a time in small steps, showing progress. */
  static void advance(LongConsumer advanceTo, long end, Terminal terminal) {
    long step = end / 1000 + 1;
    try (Progress progress = terminal.progress("Running")) {
      for (long time = step; time < end; time += step) {
        advanceTo.accept(time);
        progress.update((double) time / (double) end);
      }
      advanceTo.accept(end);
    }
  }
}
