package org.overhear.testbeds.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.input.Words;

/** What a sweep runs, and what it compares. */
public final class Study {
  static final int MOST_RUNS = 200_000;

  final String title;
  final Path scenario;
  final List<Setting> fixed;
  final List<Axis> axes;
  final List<Long> seeds;
  final List<Metric> featured;

  /** The choices that turn any combination into the one it is compared with. */
  final Selection baseline;

  final List<Claim> claims;

  /** The runs without the seeds: the last axis changes fastest. */
  final List<Combination> combinations;

  /** Takes a document that has the keys of a study file. */
  Study(Value document, Path scenario) {
    this.scenario = scenario;
    title = document.find("name").map(Value::text).orElse(String.valueOf(scenario.getFileName()));
    fixed = Setting.allOf(document.section("set"));
    axes =
        document.section("vary").entries().entrySet().stream()
            .map(axis -> Axis.read(axis.getKey(), axis.getValue()))
            .toList();
    seeds = Seeds.read(document.get("seeds", "1..30"));
    double runs =
        axes.stream()
            .mapToDouble(axis -> axis.choices().size())
            .reduce(seeds.size(), (one, other) -> one * other);
    Limits.check((long) runs, MOST_RUNS, "runs", Place.of(document.place().source()));
    refuseSeedSettings();
    refuseUndoneSettings();
    featured = Metric.featured(document.section("metrics"));
    baseline =
        document
            .find("baseline")
            .map(named -> Selection.read(named, axes))
            .orElseGet(this::defaultBaseline);
    claims =
        document.section("claims").items().stream()
            .map(claim -> Claim.read(claim, axes, featured))
            .toList();
    combinations = combine();
  }

  private void refuseSeedSettings() {
    Stream<Setting> varied = axes.stream().flatMap(axis -> axis.settings().stream());
    Optional<Setting> seed =
        Stream.concat(fixed.stream(), varied)
            .filter(setting -> setting.key().equals("seed"))
            .findFirst();
    if (seed.isPresent()) {
      throw seed.get()
          .value()
          .bad("a sweep sets the seed itself. Give the seeds with --seeds, or under \"seeds\".");
    }
  }

  /** Varying {@code link} would undo an earlier {@code link.loss}, and the tables would not say. */
  private void refuseUndoneSettings() {
    List<Setting> earlier = new ArrayList<>(fixed);
    for (Axis axis : axes) {
      for (Setting setting : earlier) {
        if (axis.replacesItsKey() && setting.key().startsWith(axis.key() + ".")) {
          throw setting
              .value()
              .bad(
                  "varying "
                      + Words.quote(axis.key())
                      + " afterwards undoes this. Vary this key after that one, or write it into each of its values.");
        }
      }
      earlier.addAll(axis.settings());
    }
  }

  /** The first of the defences if they vary, or else the first value of the last axis. */
  private Selection defaultBaseline() {
    Optional<Axis> compared =
        axes.stream()
            .filter(axis -> axis.key().startsWith("defence") && !axis.key().contains("."))
            .findFirst()
            .or(() -> axes.stream().reduce((earlier, later) -> later));
    return new Selection(
        compared.map(axis -> Map.of(axis.key(), axis.choices().get(0))).orElse(Map.of()));
  }

  private List<Combination> combine() {
    List<Combination> all = List.of(new Combination(Map.of()));
    for (Axis axis : axes) {
      List<Combination> longer = new ArrayList<>();
      all.forEach(
          start -> axis.choices().forEach(choice -> longer.add(start.with(axis.key(), choice))));
      all = longer;
    }
    return all;
  }

  int runs() {
    return combinations.size() * seeds.size();
  }

  List<String> axisKeys() {
    return axes.stream().map(Axis::key).toList();
  }

  /** Every change to the scenario in one combination, in the order in which they apply. */
  List<Setting> settingsOf(Combination combination) {
    Stream<Setting> varied =
        combination.choices().values().stream().flatMap(choice -> choice.settings().stream());
    return Stream.concat(fixed.stream(), varied).toList();
  }

  public String title() {
    return title;
  }

  /** Such as "6 combinations on 30 seeds". */
  public String size() {
    return Words.count(combinations.size(), "combination")
        + " on "
        + Words.count(seeds.size(), "seed");
  }
}
