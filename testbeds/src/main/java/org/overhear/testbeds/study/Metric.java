package org.overhear.testbeds.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.overhear.testbeds.input.Value;

/**
 * A number taken from each result: a sum of its figures, perhaps divided by another such sum.
 *
 * @param terms paths, with a minus before those to subtract
 * @param divisor empty if there is none
 */
record Metric(String name, List<String> terms, List<String> divisor) {
  private static final List<String> USUAL =
      List.of("data.pdr", "data.delay_ms.mean", "control.normalized_load", "data.throughput_bps");

  static Metric ofPath(String path) {
    return new Metric(path, List.of(path), List.of());
  }

  static Metric read(String name, Value formula) {
    String[] sides = formula.text().split("/", -1);
    if (sides.length > 2) {
      throw formula.bad("there is more than one division. Write it as (a + b) / (c + d).");
    }
    return new Metric(
        name,
        termsOf(sides[0], formula),
        sides.length > 1 ? termsOf(sides[1], formula) : List.of());
  }

  private static List<String> termsOf(String side, Value formula) {
    boolean bracketed = side.strip().startsWith("(") && side.strip().endsWith(")");
    String sum = bracketed ? side.substring(side.indexOf('(') + 1, side.lastIndexOf(')')) : side;
    // A minus needs spaces around it, because names have hyphens.
    List<String> terms =
        Stream.of(sum.replaceAll("\\s-\\s+", "+-").split("\\+", -1)).map(String::strip).toList();
    boolean ambiguous = terms.size() > 1 && !bracketed && formula.text().contains("/");
    if (ambiguous || !terms.stream().allMatch(term -> term.matches("[\\w.-]+"))) {
      throw formula.bad(
          "expected a figure of the result, such as data.pdr, or a ratio written as (a + b) / (c + d).");
    }
    return terms;
  }

  /** The metrics that a study puts first: each a formula, or {@code {name: formula}}. */
  static List<Metric> featured(Value list) {
    List<Metric> metrics = new ArrayList<>();
    for (Value item : list.items()) {
      if (item.isMap()) {
        item.entries().forEach((name, formula) -> metrics.add(read(name, formula)));
      } else {
        metrics.add(read(item.text(), item));
      }
    }
    return metrics.isEmpty()
        ? USUAL.stream().map(Metric::ofPath).toList()
        : metrics.stream().distinct().toList();
  }

  List<String> paths() {
    return Stream.concat(terms.stream(), divisor.stream())
        .map(term -> term.replaceFirst("^-", ""))
        .toList();
  }

  double of(Figures figures) {
    return sum(terms, figures) / (divisor.isEmpty() ? 1 : sum(divisor, figures));
  }

  private static double sum(List<String> terms, Figures figures) {
    double sum = 0;
    for (String term : terms) {
      sum += term.startsWith("-") ? -figures.get(term.substring(1)) : figures.get(term);
    }
    return sum;
  }
}
