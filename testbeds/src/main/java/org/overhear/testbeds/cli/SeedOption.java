package org.overhear.testbeds.cli;

import org.jspecify.annotations.Nullable;
import org.overhear.testbeds.scenario.ScenarioSource;
import picocli.CommandLine.Option;

/** The mixin for {@code --seed}. */
final class SeedOption {
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Use this seed in place of the scenario's.")
  private @Nullable Long seed;

  ScenarioSource applyTo(ScenarioSource source) {
    return seed == null ? source : source.withSeed(seed);
  }
}
