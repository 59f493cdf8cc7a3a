package org.overhear.testbeds.study;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.overhear.testbeds.output.Json;
import org.overhear.testbeds.report.Page;
import org.overhear.testbeds.statistics.Estimate;

/** A sweep's report. */
final class SweepPage {
  private static final Pattern QUANTITY =
      Pattern.compile("(-?\\d*\\.?\\d+(?:[eE]-?\\d+)?) ?([A-Za-z%/µ]*)");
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
    failures.stream().limit(MOST_FAILURES).forEach(page.putArray("failures")::add);
    ArrayNode claims = page.putArray("claims");
    assessments.forEach(assessment -> assessment.cells().forEach(claims.addArray()::add));
    return Page.ofSweep(page);
  }

  /** An axis whose labels are all numbers in one unit is drawn to scale. */
  private static void writeAxis(Axis axis, ObjectNode json) {
    axis.labels().forEach(json.put("key", axis.key()).putArray("labels")::add);
    List<Matcher> quantities =
        axis.labels().stream().map(QUANTITY::matcher).filter(Matcher::matches).toList();
    List<String> units =
        quantities.stream()
            .filter(quantity -> !quantity.group().equals("0"))
            .map(quantity -> quantity.group(2))
            .distinct()
            .toList();
    if (quantities.size() == axis.choices().size() && units.size() == 1) {
      ArrayNode numbers = json.put("unit", units.get(0)).putArray("numbers");
      quantities.forEach(quantity -> numbers.add(Double.parseDouble(quantity.group(1))));
    }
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
