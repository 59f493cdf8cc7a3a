package org.overhear.testbeds.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.overhear.testbeds.statistics.Estimate;

/** The figures of a study's finished runs, and the statistics over them. */
final class Results {
  private final Study study;
  private final Map<Combination, Map<Long, Figures>> runs = new HashMap<>();
  private final Set<String> paths = new LinkedHashSet<>();

  Results(Study study) {
    this.study = study;
  }

  void add(Combination combination, long seed, Figures figures) {
    runs.computeIfAbsent(combination, unused -> new LinkedHashMap<>()).put(seed, figures);
    paths.addAll(figures.numbers().keySet());
  }

  Map<Long, Figures> bySeed(Combination combination) {
    return runs.getOrDefault(combination, Map.of());
  }

  /** Every figure that any run has. */
  Set<String> paths() {
    return paths;
  }

  /** The study's own metrics, then every other figure. */
  List<Metric> metrics() {
    List<Metric> metrics = new ArrayList<>(study.featured);
    paths.stream()
        .filter(path -> study.featured.stream().noneMatch(metric -> metric.name().equals(path)))
        .forEach(path -> metrics.add(Metric.ofPath(path)));
    return metrics;
  }

  /** A value for each of the study's seeds, NaN where there is none. */
  double[] samples(Combination combination, Metric metric) {
    Map<Long, Figures> finished = bySeed(combination);
    return study.seeds.stream()
        .map(finished::get)
        .mapToDouble(run -> run == null ? Double.NaN : metric.of(run))
        .toArray();
  }

  /** Each seed's mean over several combinations. Runs on one seed are not independent samples. */
  double[] samples(List<Combination> combinations, Metric metric) {
    List<double[]> all =
        combinations.stream().map(combination -> samples(combination, metric)).toList();
    double[] means = new double[study.seeds.size()];
    Arrays.setAll(
        means,
        seed -> all.stream().mapToDouble(samples -> samples[seed]).average().orElse(Double.NaN));
    return means;
  }

  Estimate mean(Combination combination, Metric metric) {
    return Estimate.of(samples(combination, metric));
  }

  /** The paired difference from the baseline, which has none from itself. */
  Estimate difference(Combination combination, Metric metric) {
    return study.baseline.matches(combination)
        ? Estimate.of()
        : Estimate.ofDifference(
            samples(combination, metric), samples(study.baseline.applyTo(combination), metric));
  }
}
