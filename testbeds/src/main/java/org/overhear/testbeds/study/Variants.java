package org.overhear.testbeds.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.overhear.protocols.api.Unworkable;
import org.overhear.protocols.run.Experiment;
import org.overhear.protocols.run.Run;
import org.overhear.testbeds.command.PluginOption;
import org.overhear.testbeds.command.Version;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Yaml;
import org.overhear.testbeds.output.Json;
import org.overhear.testbeds.output.Terminal;
import org.overhear.testbeds.result.ResultJson;
import org.overhear.testbeds.scenario.Plan;
import org.overhear.testbeds.scenario.ScenarioSource;

/** A study's scenario in each of its combinations. */
final class Variants {
  private record Variant(String id, ScenarioSource source) {}

  private final Study study;
  private final PluginOption plugins;
  private final Map<Combination, Variant> variants = new HashMap<>();
  private final SortedMap<String, String> inputs = new TreeMap<>();
  private final Map<Path, String> fileDigests = new HashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** Refuses a mistake in any combination. One that merely cannot work fails when it is run. */
  Variants(Study study, PluginOption plugins, Terminal terminal) {
    this.study = study;
    this.plugins = plugins;
    ScenarioSource base = ScenarioSource.load(study.scenario, plugins.catalogue());
    List<BadInput> unworkable = new ArrayList<>();
    for (Combination combination : study.combinations) {
      Variant variant = variantOf(base, combination);
      variants.put(combination, variant);
      try {
        inputs.put("files of " + variant.id(), digestOfFiles(firstPlanOf(variant.source())));
      } catch (BadInput refused) {
        if (!(refused.getCause() instanceof Unworkable)) {
          throw refused;
        }
        unworkable.add(refused);
      }
    }
    if (unworkable.size() == variants.size()) {
      throw unworkable.get(0);
    }
    warnings.forEach(terminal::warn);
    inputs.put(Folder.VERSION, Version.number() + " " + Digests.ofProgram());
    inputs.put("scenario", digestOfScenario());
  }

  private Variant variantOf(ScenarioSource base, Combination combination) {
    ScenarioSource source = base;
    List<String> identity = new ArrayList<>(List.of(Json.line(combination.settings())));
    for (Setting setting : study.settingsOf(combination)) {
      source = source.with(setting.key(), setting.value());
      identity.add(setting.argument());
    }
    return new Variant(Digests.ofText(identity), source);
  }

  /** A random draw may be unworkable on one seed and fine on the next. */
  private Plan firstPlanOf(ScenarioSource source) {
    for (int index = 0; ; index++) {
      try {
        Plan plan = source.resolve(study.seeds.get(index));
        warnings.addAll(plan.warnings());
        return plan;
      } catch (BadInput refused) {
        if (!(refused.getCause() instanceof Unworkable) || index == study.seeds.size() - 1) {
          throw refused;
        }
      }
    }
  }

  private String digestOfFiles(Plan plan) {
    return Digests.ofText(
        plan.files().stream()
            .map(file -> fileDigests.computeIfAbsent(file, Digests::ofFile))
            .toList());
  }

  /** Of its values, so that a new comment does not make it another scenario. */
  private String digestOfScenario() {
    List<String> parts =
        new ArrayList<>(List.of(Inline.yaml(Yaml.read(study.scenario, reportedOnLoading -> {}))));
    study.fixed.forEach(setting -> parts.add(setting.argument()));
    plugins.files().forEach(plugin -> parts.add(Digests.ofFile(plugin)));
    return Digests.ofText(parts);
  }

  /** Marks of everything besides its seed on which a result depends. */
  SortedMap<String, String> inputs() {
    return inputs;
  }

  private Variant variant(Combination combination) {
    return Objects.requireNonNull(variants.get(combination));
  }

  Job job(Combination combination, long seed) {
    return new Job(variant(combination).id() + "-" + seed, combination, seed);
  }

  ObjectNode run(Job job) {
    Experiment experiment = variant(job.combination()).source().resolve(job.seed()).experiment();
    return ResultJson.of(experiment, Run.complete(experiment))
        .set("settings", job.combination().settings());
  }

  String explain(Throwable failure) {
    if (failure instanceof BadInput || failure instanceof Unworkable) {
      return String.valueOf(failure.getMessage());
    }
    return plugins.explain(failure).orElse(failure.toString());
  }

  /** The command that repeats a job alone, from where the sweep was started. */
  String command(Job job) {
    List<String> words =
        new ArrayList<>(
            List.of(
                "overhear", "run", study.scenario.toString(), "--seed", Long.toString(job.seed())));
    study
        .settingsOf(job.combination())
        .forEach(setting -> words.addAll(List.of("--set", setting.argument())));
    plugins.files().forEach(plugin -> words.addAll(List.of("--plugin", plugin.toString())));
    return Shell.line(words);
  }
}
