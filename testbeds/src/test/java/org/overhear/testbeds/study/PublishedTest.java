package org.overhear.testbeds.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overhear.testbeds.input.Yaml;
import org.overhear.testbeds.statistics.Estimate;

class PublishedTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      above: 85%                      | 0.90 | 0.04 | reproduced
      above: 85%                      | 0.90 | 0.06 | not reproduced
      above: 0                        | 0    | 0    | not reproduced
      above: 0                        | 5    | NaN  | not reproduced
      below: 30%                      | 0.20 | 0.05 | reproduced
      below: 30%                      | 0.99 | 0.01 | not reproduced
      is: 96%, better: higher         | 0.95 | 0.30 | reproduced
      is: 96%, better: higher         | 0.93 | 0.30 | not reproduced
      is: 96%, better: higher         | 0.93 | 0.04 | reproduced
      is: 89%, better: higher         | 0.95 | 0.01 | exceeded
      is: 89%, better: higher         | 0.95 | 0.08 | reproduced
      is: 89%, better: higher         | 0.95 | 0.10 | not reproduced
      is: 89%                         | 0.95 | 0.01 | not reproduced
      is: 0.1%, better: lower         | 0    | 0    | exceeded
      is: 0.1%, better: lower         | 0.01 | 0    | not reproduced
      is: [11%, 21%], better: higher  | 0.15 | 0.01 | reproduced
      is: [11%, 21%], better: higher  | 0.40 | 0.05 | exceeded
      is: [11%, 21%], better: higher  | 0.05 | 0.01 | not reproduced
      """)
  void theVerdictFollowsFromTheNumbers(String claim, double mean, double margin, String verdict) {
    Published published = Published.read(Yaml.parse("{" + claim + "}", "claim"));
    assertThat(published.judge(new Estimate(30, mean, Double.NaN, margin)).outcome())
        .isEqualTo(verdict);
  }
}
