package org.overhear.testbeds.study;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.overhear.testbeds.output.Json;
import org.overhear.testbeds.report.Page;
import org.overhear.testbeds.statistics.Estimate;

/** A sweep's report. */
final class SweepPage {
  private static final int MOST_FAILURES = 20;

  /** Beyond this many estimates, the page has only the featured metrics. */
  private static final int MOST_ESTIMATES = 150_000;

  private SweepPage() {}

  static String html(Summary summary, List<Assessment> assessments, List<String> failures) {
    Study study = summary.study;
    ObjectNode page = Json.object().put("title", study.title).put("seeds", study.seeds.size());
    if (summary.rows.size() > 1) {
      page.put("baseline", study.baseline.label());
    }
    ArrayNode axes = page.putArray("axes");
    study.axes.forEach(axis -> writeAxis(axis, axes.addObject()));
    int metrics =
        summary.metrics.size() * summary.rows.size() > MOST_ESTIMATES
            ? study.featured.size()
            : summary.metrics.size();
    summary.metrics.stream()
        .limit(metrics)
        .map(Metric::name)
        .forEach(page.putArray("metrics")::add);
    ArrayNode cells = page.putArray("cells");
    for (Summary.Row row : summary.rows) {
      ObjectNode cell = cells.addObject();
      writeEstimates(row.means().subList(0, metrics), cell.putArray("means"));
      writeEstimates(row.differences().subList(0, metrics), cell.putArray("differences"));
    }
    ArrayNode shown = page.putArray("failures");
    failures.stream().limit(MOST_FAILURES).forEach(shown::add);
    if (failures.size() > MOST_FAILURES) {
      shown.add(failures.size() + " runs failed in all. failures.txt lists them.");
    }
    ArrayNode claims = page.putArray("claims");
    assessments.forEach(assessment -> assessment.cells().forEach(claims.addArray()::add));
    return Page.ofSweep(page);
  }

  private static void writeAxis(Axis axis, ObjectNode json) {
    axis.labels().forEach(json.put("key", axis.key()).putArray("labels")::add);
    Scale.of(axis.labels())
        .ifPresent(
            scale ->
                scale.numbers().forEach(json.put("unit", scale.unit()).putArray("numbers")::add));
  }

  private static void writeEstimates(List<Estimate> estimates, ArrayNode json) {
    for (Estimate estimate : estimates) {
      if (estimate.count() == 0) {
        json.addNull();
      } else {
        json.addArray().add(estimate.count()).add(estimate.mean()).add(estimate.margin());
      }
    }
  }
}
