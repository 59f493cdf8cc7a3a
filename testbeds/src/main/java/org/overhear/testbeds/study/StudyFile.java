package org.overhear.testbeds.study;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.input.Yaml;

/** A study as it is written, to which a command's options can still be added. */
public final class StudyFile {
  private final Path scenario;
  private final Value document;

  private StudyFile(Path scenario, Value document) {
    this.scenario = scenario;
    this.document = document;
  }

  /** Reads a study, or takes a scenario as a study that varies nothing. */
  public static StudyFile read(Path file, Consumer<String> warnings) {
    Value document = Yaml.read(file, warnings);
    if (List.of("scenario", "seeds", "vary").stream().allMatch(key -> document.find(key).isEmpty())
        || document.find("topology").isPresent()) {
      Map<String, Value> named =
          document.find("name").map(name -> Map.of("name", name)).orElse(Map.of());
      return new StudyFile(file, Value.ofMap(document.place(), named));
    }
    document.allow(
        "version",
        "name",
        "scenario",
        "seeds",
        "set",
        "vary",
        "baseline",
        "metrics",
        "claims",
        "quick");
    document.get("version", "1").integer(1, 1);
    document.section("quick").allow("seeds", "set", "vary");
    Value scenario = document.get("scenario", "network.yaml");
    try {
      return new StudyFile(file.resolveSibling(scenario.text()), document);
    } catch (InvalidPathException malformed) {
      throw scenario.bad("this is not a file's name. Name the scenario's file.");
    }
  }

  /** The cheaper form that the study gives under {@code quick}. */
  public StudyFile quick() {
    Value quick = document.section("quick");
    StudyFile cheaper = quick.find("seeds").map(seeds -> replacing("seeds", seeds)).orElse(this);
    return cheaper
        .adding("set", Setting.allOf(quick.section("set")))
        .adding("vary", Setting.allOf(quick.section("vary")));
  }

  public StudyFile withSeeds(String seeds) {
    return replacing("seeds", Value.ofText(Place.of("--seeds"), seeds));
  }

  boolean hasSeeds() {
    return document.find("seeds").isPresent();
  }

  StudyFile replacing(String key, Value value) {
    return new StudyFile(scenario, document.with(key, value));
  }

  /** Adds entries to a section, or replaces those with the same keys. */
  StudyFile adding(String section, List<Setting> entries) {
    Map<String, Value> merged = new LinkedHashMap<>(document.section(section).entries());
    entries.forEach(entry -> merged.put(entry.key(), entry.value()));
    return entries.isEmpty() ? this : replacing(section, Value.ofMap(document.place(), merged));
  }

  public Study study() {
    return new Study(document, scenario);
  }
}
