package org.overhear.testbeds.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScaleTest {
  @Test
  void mixedUnitsAreConvertedToTheFirst() {
    assertThat(Scale.of(List.of("0", "500ms", "2s")))
        .contains(new Scale("ms", List.of(0.0, 500.0, 2000.0)));
    assertThat(Scale.of(List.of("512B", "1KiB"))).contains(new Scale("B", List.of(512.0, 1024.0)));
    assertThat(Scale.of(List.of("5%", "0.1"))).contains(new Scale("%", List.of(5.0, 10.0)));
  }

  @Test
  void oneUnitNeedNotBeKnown() {
    assertThat(Scale.of(List.of("2 hops", "5 hops")))
        .contains(new Scale("hops", List.of(2.0, 5.0)));
  }

  @Test
  void namesAndUnlikeQuantitiesHaveNone() {
    assertThat(Scale.of(List.of("1", "none"))).isEmpty();
    assertThat(Scale.of(List.of("1s", "1km"))).isEmpty();
  }
}
