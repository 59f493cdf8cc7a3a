package org.overhear.testbeds.cli;

import com.google.auto.service.AutoService;
import java.io.IOException;
import org.overhear.testbeds.command.PluginOption;
import org.overhear.testbeds.command.Subcommand;
import org.overhear.testbeds.output.Json;
import org.overhear.testbeds.output.Terminal;
import org.overhear.testbeds.scenario.ScenarioSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code overhear schema}. */
@AutoService(Subcommand.class)
@Command(name = "schema", description = "Print the JSON Schema of scenarios, for editors.")
public final class SchemaCommand implements Subcommand {
  @Mixin private PluginOption plugins = new PluginOption();

  @Override
  public int run(Terminal terminal) throws IOException {
    terminal.out().print(Json.pretty(ScenarioSchema.of(plugins.catalogue())));
    return DONE;
  }
}
