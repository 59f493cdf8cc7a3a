package org.overhear.testbeds.study;

import java.util.List;
import java.util.stream.Stream;
import org.overhear.testbeds.input.Quantity;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.statistics.Estimate;

/**
 * A published bound, figure or range, and the one rule that holds a measurement against it.
 *
 * @param low minus infinity for an upper bound
 * @param high infinity for a lower bound
 * @param better 1 if a higher measurement would beat the figure, -1 if a lower, 0 if neither
 * @param percent whether it was written as a percentage
 */
record Published(double low, double high, int better, boolean percent) {
  /** How near a mean must be to a figure, as a share of it. Papers' figures are rounded. */
  private static final double TOLERANCE = 0.02;

  /** A wider interval would hold almost any figure, so that fewer seeds would prove more. */
  private static final double WIDEST_MARGIN = 0.1;

  /** An outcome, which is "reproduced", "exceeded" or "not reproduced", and its reason. */
  record Verdict(String outcome, String reason) {}

  static Published read(Value claim) {
    List<String> kinds =
        Stream.of("above", "below", "is").filter(kind -> claim.find(kind).isPresent()).toList();
    if (kinds.size() != 1) {
      throw claim.bad(
          "a claim needs exactly one of \"above\", \"below\" and \"is\". Write, for example, above: 85%");
    }
    Value figure = claim.section(kinds.get(0));
    boolean isRange = kinds.contains("is") && figure.isList();
    List<Value> ends = isRange ? figure.pair("[11%, 21%]") : List.of(figure, figure);
    double[] values = ends.stream().mapToDouble(Published::numberOf).sorted().toArray();
    int better =
        claim
            .find("better")
            .map(
                way ->
                    way.choice("direction", List.of("higher", "lower")).equals("higher") ? 1 : -1)
            .orElse(0);
    return new Published(
        kinds.contains("below") ? Double.NEGATIVE_INFINITY : values[0],
        kinds.contains("above") ? Double.POSITIVE_INFINITY : values[1],
        better,
        ends.get(0).text().endsWith("%"));
  }

  private static double numberOf(Value value) {
    boolean percent = value.text().endsWith("%");
    return value
        .parsed(text -> Quantity.NUMBER.parse(text.replaceFirst("%$", "")))
        .movePointLeft(percent ? 2 : 0)
        .doubleValue();
  }

  Verdict judge(Estimate measured) {
    if (Double.isNaN(measured.margin())) {
      return notReproduced("Fewer than two seeds gave this figure, so it has no interval.");
    }
    return Double.isInfinite(high - low) ? judgeBound(measured) : judgeFigure(measured);
  }

  private Verdict judgeBound(Estimate measured) {
    if (low < measured.low() && measured.high() < high) {
      return new Verdict("reproduced", "The whole interval is " + text() + ".");
    }
    return notReproduced(
        measured.high() <= low || high <= measured.low()
            ? "No part of the interval is " + text() + "."
            : "Only part of the interval is " + text() + ".");
  }

  private Verdict judgeFigure(Estimate measured) {
    double mean = measured.mean();
    if (low - TOLERANCE * Math.abs(low) <= mean && mean <= high + TOLERANCE * Math.abs(high)) {
      return new Verdict(
          "reproduced",
          low < high ? "The mean is in the range." : "The mean is within 2% of the figure.");
    }
    int side = mean > high ? 1 : -1;
    if (measured.low() > high || measured.high() < low) {
      return side == better
          ? new Verdict("exceeded", "The whole interval is better.")
          : notReproduced("The whole interval is " + (side > 0 ? "higher." : "lower."));
    }
    return measured.margin() <= WIDEST_MARGIN * Math.abs(side > 0 ? high : low)
        ? new Verdict("reproduced", "The interval holds the figure.")
        : notReproduced("The interval holds the figure, but is too wide to confirm it.");
  }

  private static Verdict notReproduced(String reason) {
    return new Verdict("not reproduced", reason);
  }

  /** The figure or bound. For a range, the end that is easier to reach. */
  double value() {
    return Double.isInfinite(low) || (better < 0 && Double.isFinite(high)) ? high : low;
  }

  String text() {
    if (Double.isInfinite(high - low)) {
      return (Double.isInfinite(high) ? "above " : "below ") + format(value());
    }
    return low < high ? format(low) + " to " + format(high) : format(low);
  }

  String format(double number) {
    return percent && Double.isFinite(number)
        ? Estimate.rounded(100 * number) + "%"
        : Estimate.rounded(number);
  }
}
