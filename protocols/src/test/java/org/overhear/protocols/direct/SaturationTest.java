package org.overhear.protocols.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overhear.core.node.LinkProfile;
import org.overhear.protocols.Lab;

class SaturationTest {
  private static final double SECONDS = 40;

  static double saturated(int stations, boolean rts, long seed) {
    Lab lab = Lab.grid(stations + 1, 1, 1).seed(seed);
    for (int station = 1; station <= stations; station++) {
      lab.flow(station, 0, 0, SECONDS, 20 + 400.0 / stations, 1000);
    }
    return megabits(lab, rts);
  }

  static double hidden(boolean rts, long seed) {
    return megabits(
        Lab.chain(3).seed(seed).flow(0, 1, 0, SECONDS, 300, 1000).flow(2, 1, 0, SECONDS, 300, 1000),
        rts);
  }

  private static double megabits(Lab lab, boolean rts) {
    lab.protocol("direct").link(LinkProfile.DEFAULT.withRts(rts)).duration(SECONDS);
    return lab.run().measured().data().deliveredBytes() * 8 / SECONDS / 1e6;
  }

  @ParameterizedTest
  @CsvSource({
    "1,false",
    "2,false",
    "5,false",
    "10,false",
    "20,false",
    "50,false",
    "1,true",
    "7,true",
    "50,true"
  })
  void goodputFollowsBianchisModel(int stations, boolean rts) {
    assertThat(saturated(stations, rts, 1))
        .isCloseTo(Bianchi.megabits(stations, rts), withinPercentage(3));
  }

  /** The figures are from a separate model in which any overlap destroys both frames. */
  @ParameterizedTest
  @CsvSource({"false, 0.38, 20", "true, 1.33, 5"})
  void rtsRescuesHiddenTerminals(boolean rts, double megabits, double percent) {
    assertThat(hidden(rts, 1)).isCloseTo(megabits, withinPercentage(percent));
  }
}
