package org.overhear.testbeds.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.overhear.protocols.run.Catalogue;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.input.Words;
import org.overhear.testbeds.input.Yaml;
import org.overhear.testbeds.input.YamlWriter;

/**
 * A scenario as written, which can be varied and resolved for any seed. It is immutable and safe
 * for threads, and all of its variants share one reading of each file.
 */
public final class ScenarioSource {
  private final Value document;
  private final Catalogue catalogue;
  private final InputFiles files;
  private final List<String> warnings;

  private ScenarioSource(
      Value document, Catalogue catalogue, InputFiles files, List<String> warnings) {
    if (!document.isMap()) {
      throw document.bad("this is not a scenario. \"overhear new\" writes one to start from.");
    }
    this.document = document;
    this.catalogue = catalogue;
    this.files = files;
    this.warnings = warnings;
  }

  public static ScenarioSource load(Path file, Catalogue catalogue) {
    List<String> warnings = new ArrayList<>();
    Value document = Yaml.read(file, warnings::add);
    return new ScenarioSource(
        document, catalogue, new InputFiles(file.resolveSibling(""), file.toString()), warnings);
  }

  /** A scenario from text, with its paths relative to {@code folder}. */
  public static ScenarioSource parse(String yaml, Path folder, Catalogue catalogue) {
    String source = "scenario";
    return new ScenarioSource(
        Yaml.parse(yaml, source), catalogue, new InputFiles(folder, source), List.of());
  }

  /** Applies {@code KEY=VALUE}, as given to {@code --set}. */
  public ScenarioSource set(String assignment) {
    int equals = assignment.indexOf('=');
    String source = "--set " + Words.quote(assignment);
    // An empty value is more often an unset shell variable than a wish to remove the key.
    if (equals < 0 || assignment.substring(equals + 1).isBlank()) {
      throw Place.of(source)
          .bad("expected KEY=VALUE, such as link.loss=5%, or KEY=null to remove a key.");
    }
    String key = assignment.substring(0, equals).strip();
    return with(key, Yaml.argument(assignment.substring(equals + 1), source));
  }

  public ScenarioSource with(String dottedKey, String yaml) {
    return with(dottedKey, Yaml.argument(yaml, Words.quote(dottedKey + "=" + yaml)));
  }

  public ScenarioSource with(String dottedKey, Value value) {
    return new ScenarioSource(document.with(dottedKey, value), catalogue, files, warnings);
  }

  public ScenarioSource withSeed(long seed) {
    return with("seed", Long.toString(seed));
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  public ScenarioSource withCatalogue(Catalogue other) {
    return new ScenarioSource(document, other, files, warnings);
  }

  /** Resolves a scenario that is to run on virtual time alone. */
  public Plan resolve() {
    Value external = document.section("external");
    if (!external.items().isEmpty()) {
      throw external.bad("real devices work only with \"overhear run\". Use that, or remove them.");
    }
    return resolveWithDevices();
  }

  public Plan resolve(long seed) {
    return withSeed(seed).resolve();
  }

  public Plan resolveWithDevices() {
    return new Resolver(document, catalogue, files, warnings).resolve();
  }

  /**
   * The scenario with its overrides and seed written in, for keeping beside a result.
   *
   * @param copies receives the files that it names, by the relative paths that it now gives them
   */
  public String portableYaml(Map<String, Path> copies) {
    Value portable = withSeed(Resolver.seed(document)).document;
    for (String[] key :
        new String[][] {{"topology", "movement"}, {"topology", "graph"}, {"traffic", "file"}}) {
      Optional<Value> written = document.section(key[0]).find(key[1]);
      if (written.isPresent()) {
        Path file = files.locate(written.get());
        String copy = "inputs/" + key[0] + "/" + file.getFileName();
        copies.put(copy, file);
        portable = portable.with(key[0] + "." + key[1], Value.ofText(written.get().place(), copy));
      }
    }
    return YamlWriter.write(portable);
  }
}
