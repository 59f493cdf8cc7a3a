package org.overhear.testbeds.study;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.overhear.testbeds.output.Csv;
import org.overhear.testbeds.output.Json;
import org.overhear.testbeds.output.TextTable;
import org.overhear.testbeds.statistics.Estimate;

/** Every metric's mean and paired difference in every combination. */
final class Summary {
  private static final List<String> COLUMNS =
      List.of(
          "n",
          "mean",
          "sd",
          "ci95_low",
          "ci95_high",
          "diff_n",
          "diff_mean",
          "diff_ci95_low",
          "diff_ci95_high");

  /** A combination's estimates, in the order of the metrics. */
  record Row(Combination combination, List<Estimate> means, List<Estimate> differences) {
    private List<Number> numbers(int metric) {
      Estimate mean = means.get(metric);
      Estimate difference = differences.get(metric);
      return List.of(
          mean.count(),
          mean.mean(),
          mean.deviation(),
          mean.low(),
          mean.high(),
          difference.count(),
          difference.mean(),
          difference.low(),
          difference.high());
    }
  }

  final Study study;
  final List<Metric> metrics;
  final List<Row> rows;

  Summary(Study study, Results results) {
    this.study = study;
    List<Metric> all = results.metrics();
    metrics = all;
    rows =
        study.combinations.stream()
            .map(
                combination ->
                    new Row(
                        combination,
                        all.stream().map(metric -> results.mean(combination, metric)).toList(),
                        all.stream()
                            .map(metric -> results.difference(combination, metric))
                            .toList()))
            .toList();
  }

  String csv() {
    Csv csv =
        new Csv(
            Stream.of(study.axisKeys(), List.of("metric"), COLUMNS, List.of("baseline"))
                .flatMap(List::stream)
                .toList());
    for (Row row : rows) {
      for (int metric = 0; metric < metrics.size(); metric++) {
        List<Object> cells = new ArrayList<>(row.combination().cells());
        cells.add(metrics.get(metric).name());
        cells.addAll(row.numbers(metric));
        cells.add(study.baseline.label());
        csv.row(cells);
      }
    }
    return csv.text();
  }

  /** The rows of {@link #csv}. */
  ArrayNode json() {
    ArrayNode json = Json.array();
    for (Row row : rows) {
      for (int metric = 0; metric < metrics.size(); metric++) {
        ObjectNode entry = json.addObject();
        entry.set("settings", row.combination().settings());
        entry.put("metric", metrics.get(metric).name());
        List<Number> numbers = row.numbers(metric);
        for (int column = 0; column < COLUMNS.size(); column++) {
          entry.put(COLUMNS.get(column), numbers.get(column).doubleValue());
        }
      }
    }
    return json;
  }

  /** The featured metrics in the form of claims, with no published value and no verdict. */
  List<ObjectNode> unjudged() {
    List<ObjectNode> json = new ArrayList<>();
    for (Row row : rows) {
      for (int metric = 0; metric < study.featured.size(); metric++) {
        ObjectNode entry = Assessment.row(metrics.get(metric).name(), row.means().get(metric));
        json.add(entry.set("settings", row.combination().settings()));
      }
    }
    return json;
  }

  /** The first of two axes down and the second across, with every featured mean in each cell. */
  String matrix() {
    if (study.axes.size() != 2) {
      return table();
    }
    List<String> across = study.axes.get(1).labels();
    TextTable table =
        new TextTable(Stream.concat(Stream.of(study.axes.get(0).key()), across.stream()).toList());
    for (int first = 0; first < rows.size(); first += across.size()) {
      List<String> cells = new ArrayList<>(List.of(rows.get(first).combination().labels().get(0)));
      rows.subList(first, first + across.size()).forEach(row -> cells.add(meansOf(row)));
      table.row(cells);
    }
    return table.text()
        + study.featured.stream()
            .map(Metric::name)
            .collect(Collectors.joining(" / ", "\nEach cell: ", ".\n"));
  }

  private String meansOf(Row row) {
    return row.means().stream()
        .limit(study.featured.size())
        .map(mean -> Estimate.significant(mean.mean(), 2))
        .collect(Collectors.joining(" / "));
  }

  /** The featured metrics, and how the first differs from the baseline. */
  String table() {
    boolean compares = rows.size() > 1;
    List<String> headings = new ArrayList<>(study.axisKeys());
    study.featured.forEach(metric -> headings.add(metric.name()));
    if (compares) {
      headings.add(metrics.get(0).name() + " against " + study.baseline.label());
    }
    TextTable table = new TextTable(headings);
    for (Row row : rows) {
      List<String> cells = new ArrayList<>(row.combination().labels());
      row.means().subList(0, study.featured.size()).forEach(mean -> cells.add(mean.text()));
      if (compares) {
        cells.add(row.differences().get(0).text());
      }
      table.row(cells);
    }
    return table.text();
  }
}
