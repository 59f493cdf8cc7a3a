package org.overhear.testbeds.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The samples are Student's sleep data (1908). The expected intervals are SciPy's. */
class EstimateTest {
  private static final double[] FIRST_DRUG = {0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0};
  private static final double[] SECOND_DRUG = {1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4};

  @Test
  void intervalOfAMeanIsStudents() {
    Estimate estimate = Estimate.of(FIRST_DRUG);
    assertThat(estimate.mean()).isCloseTo(0.75, within(1e-12));
    assertThat(estimate.low()).isCloseTo(-0.5297804, within(1e-7));
    assertThat(estimate.high()).isCloseTo(2.0297804, within(1e-7));
  }

  @Test
  void pairedIntervalUsesTheDifferences() {
    Estimate estimate = Estimate.ofDifference(SECOND_DRUG, FIRST_DRUG);
    assertThat(estimate.low()).isCloseTo(0.7001142, within(1e-7));
    assertThat(estimate.high()).isCloseTo(2.4598858, within(1e-7));
  }

  @Test
  void aMissingFigureTakesItsPairWithIt() {
    Estimate estimate =
        Estimate.ofDifference(new double[] {5, 100, 9}, new double[] {4, Double.NaN, 6});
    assertThat(estimate.count()).isEqualTo(2);
    assertThat(estimate.mean()).isEqualTo(2);
    // With one degree of freedom t is Cauchy's distribution, and the standard error here is 1.
    assertThat(estimate.margin()).isCloseTo(Math.tan(0.475 * Math.PI), within(1e-7));
  }

  @Test
  void fewOrEqualSamplesInventNothing() {
    assertThat(Estimate.of().mean()).isNaN();
    assertThat(Estimate.of(3).margin()).isNaN();
    assertThat(Estimate.of(0.1, 0.1, 0.1)).isEqualTo(new Estimate(3, 0.1, 0, 0));
  }

  @Test
  void intervalOfAGainHoldsTheTruthNineteenTimesInTwenty() {
    Random random = new Random(1);
    long held =
        IntStream.range(0, 2000)
            .filter(
                trial -> {
                  double[] baseline =
                      DoubleStream.generate(() -> random.nextGaussian(0.6, 0.1))
                          .limit(15)
                          .toArray();
                  double[] treated =
                      DoubleStream.of(baseline)
                          .map(base -> 0.6 + base / 2 + random.nextGaussian(0, 0.03))
                          .toArray();
                  Estimate gain = Estimate.ofGain(treated, baseline);
                  return gain.low() < 0.5 && 0.5 < gain.high();
                })
            .count();
    assertThat(held).isBetween(1870L, 1930L);
  }
}
