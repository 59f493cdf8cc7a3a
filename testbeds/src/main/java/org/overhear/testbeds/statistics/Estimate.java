package org.overhear.testbeds.statistics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * A mean over independent runs, with Student's 95% interval. NaN stands for what does not exist: a
 * run without the figure is left out, and one run gives no interval.
 */
public record Estimate(int count, double mean, double deviation, double margin) {
  private static final double ROUNDING_ERROR = 1e-9;

  public static Estimate of(double... samples) {
    double[] known = Arrays.stream(samples).filter(Double::isFinite).toArray();
    int count = known.length;
    if (count < 2) {
      return new Estimate(count, count == 0 ? Double.NaN : known[0], Double.NaN, Double.NaN);
    }
    // Measuring from the first sample keeps the mean of equal samples exact.
    double mean = known[0] + Arrays.stream(known).map(sample -> sample - known[0]).sum() / count;
    double squares = Arrays.stream(known).map(sample -> (sample - mean) * (sample - mean)).sum();
    double deviation = Math.sqrt(squares / (count - 1));
    double critical =
        deviation == 0 ? 0 : TDistribution.of(count - 1).inverseCumulativeProbability(0.975);
    return new Estimate(count, mean, deviation, critical * deviation / Math.sqrt(count));
  }

  /** The mean of {@code treated[i] - baseline[i]}, where index i is one seed. */
  public static Estimate ofDifference(double[] treated, double[] baseline) {
    return of(
        IntStream.range(0, treated.length).mapToDouble(i -> treated[i] - baseline[i]).toArray());
  }

  /**
   * By what share the treated mean exceeds the baseline's, over the same seeds. The interval is the
   * delta method's, which one seed with a tiny baseline cannot upset as it would a mean of ratios.
   */
  public static Estimate ofGain(double[] treated, double[] baseline) {
    int[] pairs =
        IntStream.range(0, treated.length)
            .filter(i -> Double.isFinite(treated[i] - baseline[i]))
            .toArray();
    double base = Arrays.stream(pairs).mapToDouble(i -> baseline[i]).sum() / pairs.length;
    double ratio = Arrays.stream(pairs).mapToDouble(i -> treated[i]).sum() / pairs.length / base;
    return of(
        Arrays.stream(pairs)
            .mapToDouble(i -> ratio - 1 + (treated[i] - ratio * baseline[i]) / base)
            .toArray());
  }

  /** The margin to two digits and the mean to the same place, as in "0.950 ± 0.012". */
  public String text() {
    if (Double.isNaN(margin) || margin < ROUNDING_ERROR) {
      return rounded(mean) + (Double.isNaN(margin) ? "" : " ± 0");
    }
    int places = Math.max(0, 1 - (int) Math.floor(Math.log10(margin)));
    return String.format(Locale.ROOT, "%." + places + "f ± %." + places + "f", mean, margin);
  }

  /** Three significant digits, or all of the whole part. */
  public static String rounded(double number) {
    return significant(number, 3);
  }

  /** This many significant digits, or all of the whole part. */
  public static String significant(double number, int digits) {
    if (!Double.isFinite(number)) {
      return "–";
    }
    BigDecimal exact = new BigDecimal(number);
    MathContext precision = new MathContext(Math.max(digits, exact.precision() - exact.scale()));
    return exact.round(precision).stripTrailingZeros().toPlainString();
  }

  public double low() {
    return mean - margin;
  }

  public double high() {
    return mean + margin;
  }
}
