package org.overhear.protocols.aodv.defence;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.spec.Addresses;
import org.overhear.protocols.Air;
import org.overhear.protocols.Lab;
import org.overhear.protocols.aodv.Arena;
import org.overhear.protocols.run.Run;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.defence.StabilityField;

class StabilityTest {
  private final Air air = new Air();

  /** From 0 to 4 by way of 1, which comes at 18.5 s and leaves at 25 s, or by way of 2 and 3. */
  private static Lab shortButNew() {
    return Lab.edges(0, 1, 1, 4, 0, 2, 2, 3, 3, 4)
        .mac(LinkProfile.Mac.IDEAL)
        .protocol("aodv", "jitter", Duration.ZERO)
        .linkAt(0, 0, 1, false)
        .linkAt(0, 1, 4, false)
        .linkAt(18.5, 0, 1, true)
        .linkAt(18.5, 1, 4, true)
        .linkAt(25.1, 1, 4, false)
        .flow(0, 4, 20, 29, 4, 64);
  }

  private Address firstHopAt(double seconds, Lab lab) {
    try (Run run = lab.start(air)) {
      run.emulation().advanceTo(Lab.nanos(seconds));
      return run.emulation().routes(0).stream()
          .filter(route -> route.destination().equals(Addresses.of(4)))
          .findFirst()
          .orElseThrow()
          .nextHop();
    }
  }

  @Test
  void theSourceStartsOnTheFirstReplyAndSwitchesToTheLongerLivedRoute() {
    assertThat(firstHopAt(22, shortButNew().defence("stability"))).isEqualTo(Addresses.of(2));
    assertThat(air.frames)
        .anyMatch(
            sent ->
                sent.node() == 1
                    && sent.frame().hop() != null
                    && sent.frame().hop().packet().isData());
    // A hello a second: 1 or 2 on each new link, and 20 on each old one.
    List<Long> averages =
        air.aodv(Rrep.class).stream()
            .filter(each -> each.node() == 4)
            .flatMap(each -> StabilityField.of(each.message()).stream())
            .map(StabilityField::stability)
            .toList();
    assertThat(averages).hasSize(2);
    assertThat(averages.get(0)).isBetween(1L, 2L);
    assertThat(averages.get(1)).isEqualTo(20);
    assertThat(firstHopAt(22, shortButNew())).isEqualTo(Addresses.of(1));
  }

  @Test
  void soItLosesNothingWhenTheNewcomerLeaves() {
    assertThat(Arena.delivery(shortButNew())).isLessThan(1);
    assertThat(Arena.delivery(shortButNew().defence("stability"))).isOne();
  }

  @Test
  void butAForwarderCanClaimAnyStability() {
    assertThat(
            firstHopAt(22, shortButNew().defence("stability").attacker(1, "rushing", "drop", 0.0)))
        .isEqualTo(Addresses.of(1));
  }
}
