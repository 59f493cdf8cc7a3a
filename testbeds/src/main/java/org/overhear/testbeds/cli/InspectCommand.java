package org.overhear.testbeds.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.auto.service.AutoService;
import java.time.Duration;
import java.util.List;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.protocols.run.Run;
import org.overhear.testbeds.command.JsonOption;
import org.overhear.testbeds.command.ScenarioOptions;
import org.overhear.testbeds.command.Subcommand;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Quantity;
import org.overhear.testbeds.output.Json;
import org.overhear.testbeds.output.Terminal;
import org.overhear.testbeds.result.Snapshot;
import org.overhear.testbeds.scenario.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code overhear inspect}. */
@AutoService(Subcommand.class)
@Command(
    name = "inspect",
    description = "Show each node's position, neighbours and routes at a time.")
public final class InspectCommand implements Subcommand {
  @Mixin private ScenarioOptions scenario = new ScenarioOptions();
  @Mixin private SeedOption seed = new SeedOption();
  @Mixin private JsonOption json = new JsonOption();

  @Option(
      names = "--at",
      required = true,
      paramLabel = "TIME",
      description = "The virtual time, such as 30s.")
  private Duration at = Duration.ZERO;

  @Override
  public int run(Terminal terminal) {
    Plan plan = seed.applyTo(scenario.load()).resolve();
    NetworkSpec network = plan.experiment().network();
    if (at.toNanos() > network.duration()) {
      throw new BadInput(
          "--at: the run ends at "
              + Quantity.TIME.format((double) network.duration())
              + ". Choose an earlier time, or lengthen it with --set duration=TIME.");
    }
    plan.warnings().forEach(terminal::warn);
    try (Run run = new Run(plan.experiment(), List.of())) {
      RunCommand.advance(run.emulation()::advanceTo, at.toNanos(), terminal);
      JsonNode state = Snapshot.of(network, run.emulation(), at.toNanos());
      terminal.out().print(json.wanted() ? Json.pretty(state) : Snapshot.text(state));
    }
    return DONE;
  }
}
