package org.overhear.testbeds.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          BIT_RATE    | 2Mbps        | 2e6
          BIT_RATE    | 2 Mb/s       | 2e6
          BIT_RATE    | 5.5 mbit/s   | 5.5e6
          BIT_RATE    | 250 kB/s     | 2e6
          DISTANCE    | 1.5km        | 1500
          DISTANCE    | 1,5 km       | 1500
          DISTANCE    | 1 500 metres | 1500
          DISTANCE    | 1,500.5m     | 1500.5
          SIZE        | 5KB          | 5000
          SIZE        | 5KiB         | 5120
          SIZE        | 512 bytes    | 512
          SPEED       | 72 km/h      | 20
          TIME        | 2min         | 120e9
          TIME        | 1e-3s        | 1e6
          TIME        | 20µs         | 20e3
          PACKET_RATE | 4/s          | 4
          PACKET_RATE | 30 packets per minute | 0.5
          FRACTION    | 5 %          | 0.05
          FRACTION    | .25          | 0.25
          """)
  void readsUnitsAsPeopleTypeThem(Quantity kind, String text, double expected) {
    assertThat(kind.parse(text).doubleValue()).isCloseTo(expected, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TIME     | 200    | needs a unit
          TIME     | 5m     | unknown or ambiguous
          SIZE     | 5kb    | unknown or ambiguous
          BIT_RATE | 2MBPS  | unknown or ambiguous
          DISTANCE | 1,500m | thousands or decimals
          DISTANCE | 1.2.3m | is not a distance
          DISTANCE | 15 0m  | is not a distance
          NUMBER   | NaN    | is not a number
          NUMBER   | 1e999999999 | is not a number
          """)
  void refusesWhatCouldBeMisread(Quantity kind, String text, String cause) {
    assertThatThrownBy(() -> kind.parse(text))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(cause);
  }

  @Test
  void timesAreExact() {
    assertThat(Quantity.nanos("9999999.000000001s")).isEqualTo(9_999_999_000_000_001L);
  }
}
