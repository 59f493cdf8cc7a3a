package org.overhear.testbeds.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.overhear.testbeds.scenario.ScenarioSource;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The mixin for a command's scenario file, with {@code --set} and {@code --plugin}. */
public final class ScenarioOptions {
  @Parameters(index = "0", paramLabel = "SCENARIO", description = "The scenario, in YAML or JSON.")
  private Path file = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Replace a value. KEY is a dotted path such as link.loss, and VALUE is YAML.")
  private List<String> assignments = new ArrayList<>();

  @Mixin private PluginOption plugins = new PluginOption();

  public Path file() {
    return file;
  }

  public List<String> assignments() {
    return List.copyOf(assignments);
  }

  public PluginOption plugins() {
    return plugins;
  }

  public ScenarioSource load() {
    ScenarioSource source = ScenarioSource.load(file, plugins.catalogue());
    for (String assignment : assignments) {
      source = source.set(assignment);
    }
    return source;
  }
}
