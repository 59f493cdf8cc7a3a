package org.overhear.testbeds.api;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.run.Catalogue;
import org.overhear.protocols.run.Findings;
import org.overhear.protocols.run.Run;
import org.overhear.testbeds.result.ResultJson;
import org.overhear.testbeds.scenario.Plan;
import org.overhear.testbeds.scenario.ScenarioSource;

/**
 * A network with its attackers and defences, as {@code overhear run} takes it. It is immutable, and
 * several threads may run it at once.
 *
 * <pre>{@code
 * Result result = Scenario.load(file).with("link.loss", "5%").withSeed(7).run();
 * double delivery = result.number("data.pdr");
 * }</pre>
 *
 * <p>A mistake in the scenario or its files is an {@link IllegalArgumentException} that gives the
 * place and the remedy. All but mistakes of YAML syntax come from {@link #run}.
 */
public final class Scenario {
  private final ScenarioSource source;

  private Scenario(ScenarioSource source) {
    this.source = source;
  }

  public static Scenario load(Path file) {
    return new Scenario(ScenarioSource.load(file, Catalogue.builtIn()));
  }

  /** A scenario from its text, with paths relative to the working directory. */
  public static Scenario parse(String yaml) {
    return parse(yaml, Path.of(""));
  }

  /** A scenario from its text, with paths relative to {@code folder}. */
  public static Scenario parse(String yaml, Path folder) {
    return new Scenario(ScenarioSource.parse(yaml, folder, Catalogue.builtIn()));
  }

  /** This scenario with one value replaced, as by {@code --set adversaries.0.count=2}. */
  public Scenario with(String dottedKey, String yamlValue) {
    return new Scenario(source.with(dottedKey, yamlValue));
  }

  public Scenario withSeed(long seed) {
    return new Scenario(source.withSeed(seed));
  }

  /** Makes an attack of your own known, so that the scenario can name it. */
  public Scenario withPlugin(Attack attack) {
    return new Scenario(source.withCatalogue(source.catalogue().with(attack)));
  }

  /** Makes a defence of your own known, so that the scenario can name it. */
  public Scenario withPlugin(Defence defence) {
    return new Scenario(source.withCatalogue(source.catalogue().with(defence)));
  }

  /** Runs it from start to end, on the calling thread. */
  public Result run() {
    Plan plan = source.resolve();
    Findings findings = Run.complete(plan.experiment());
    return new Result(
        plan.title(),
        ResultJson.of(plan.experiment(), findings),
        Stream.concat(plan.warnings().stream(), findings.warnings().stream()).toList());
  }
}
