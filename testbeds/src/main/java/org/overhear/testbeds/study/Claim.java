package org.overhear.testbeds.study;

import java.util.List;
import java.util.Optional;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.statistics.Estimate;

/**
 * Something that a paper says, and how to measure it.
 *
 * @param where the combinations to average over
 * @param against what each of those is compared with, on the same seeds; no choices if nothing
 * @param relative whether a comparison is a share of the other's mean, and not a difference
 * @param note what the reader should know besides the verdict
 */
record Claim(
    String text,
    Metric metric,
    Selection where,
    Selection against,
    boolean relative,
    Published published,
    String note) {
  static Claim read(Value claim, List<Axis> axes, List<Metric> named) {
    claim.allow(
        "claim", "metric", "where", "minus", "gain-over", "above", "below", "is", "better", "note");
    Value formula = claim.get("metric", "data.pdr");
    Metric metric =
        named.stream()
            .filter(each -> each.name().equals(formula.text()))
            .findFirst()
            .orElseGet(() -> Metric.read(formula.text(), formula));
    Optional<Value> gainOver = claim.find("gain-over");
    if (gainOver.isPresent() && claim.find("minus").isPresent()) {
      throw claim.bad("it has both \"minus\" and \"gain-over\". Keep one.");
    }
    return new Claim(
        claim.get("claim", "Delivery stays above 85%").text(),
        metric,
        Selection.read(claim.section("where"), axes),
        Selection.read(gainOver.orElse(claim.section("minus")), axes),
        gainOver.isPresent(),
        Published.read(claim),
        claim.find("note").map(Value::text).orElse("").strip());
  }

  Assessment assess(Study study, Results results) {
    return new Assessment(text, published, measure(study, results), note);
  }

  private Estimate measure(Study study, Results results) {
    List<Combination> chosen = study.combinations.stream().filter(where::matches).toList();
    double[] samples = results.samples(chosen, metric);
    if (against.choices().isEmpty()) {
      return Estimate.of(samples);
    }
    double[] others = results.samples(chosen.stream().map(against::applyTo).toList(), metric);
    return relative ? Estimate.ofGain(samples, others) : Estimate.ofDifference(samples, others);
  }
}
