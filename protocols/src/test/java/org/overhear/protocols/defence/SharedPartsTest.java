package org.overhear.protocols.defence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.overhear.core.time.RandomStream;

class SharedPartsTest {
  @Test
  void convictsWhenTheLikelihoodRatioSaysSo() {
    // Each miss multiplies by 50.5, and the first test weighs 1/2: 50.5^3 / 2 < 1e6 < 50.5^4 / 2.
    SequentialTest test = new SequentialTest(1e-6, 0.5);
    assertThat(IntStream.range(0, 4).mapToObj(i -> test.observe(true, 0.01)))
        .containsExactly(false, false, false, true);
  }

  @Test
  void aLongHonestPastHidesNothing() {
    SequentialTest test = new SequentialTest(1e-6, 0.5);
    IntStream.range(0, 10_000).forEach(i -> test.observe(false, 0.01));
    // The newest test weighs 1e-8, and 50.5^9 exceeds 1e14.
    IntStream.range(0, 8).forEach(i -> test.observe(true, 0.01));
    assertThat(test.observe(true, 0.01)).isTrue();
  }

  @Test
  void honestNodesAreConvictedNoMoreOftenThanAlphaOverAWholeRun() {
    assertThat(convictionsInAThousand(0.1)).isLessThanOrEqualTo(50);
    assertThat(convictionsInAThousand(0.55)).isEqualTo(1000);
  }

  private static int convictionsInAThousand(double trueMissRate) {
    RandomGenerator random = new RandomStream(1, "misses");
    int convictions = 0;
    for (int run = 0; run < 1000; run++) {
      SequentialTest test = new SequentialTest(0.05, 0.5);
      boolean convicted = false;
      for (int packet = 0; packet < 1000; packet++) {
        convicted = test.observe(random.nextDouble() < trueMissRate, 0.1);
      }
      convictions += convicted ? 1 : 0;
    }
    return convictions;
  }

  @Test
  void theMissRateIsWilsonsBoundAndFollowsWhatIsSeen() {
    MissRate rate = new MissRate(0.5, 0.05);
    // 5 of 10 at two standard errors: 1/2 + 1/sqrt(14).
    assertThat(rate.upperBound()).isCloseTo(0.5 + 1 / Math.sqrt(14), within(1e-12));
    IntStream.range(0, 2000).forEach(i -> rate.observe(i % 5 == 0));
    assertThat(rate.upperBound()).isBetween(0.2, 0.27);
    IntStream.range(0, 2000).forEach(i -> rate.observe(false));
    assertThat(rate.upperBound()).isEqualTo(0.05);
  }

  @Property(tries = 200, seed = "4303")
  void theWindowAcceptsWhatIsNewAndNotTooOld(
      @ForAll List<@LongRange(min = -2, max = 40) Long> numbers) {
    ReplayWindow window = new ReplayWindow(8);
    Set<Long> accepted = new HashSet<>();
    for (long number : numbers) {
      long highest = accepted.stream().max(Long::compare).orElse(-1L);
      assertThat(window.accept(number))
          .isEqualTo(number >= 0 && number > highest - 8 && accepted.add(number));
    }
  }
}
