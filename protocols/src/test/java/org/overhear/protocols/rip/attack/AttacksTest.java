package org.overhear.protocols.rip.attack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.overhear.protocols.rip.Trials.delivery;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.overhear.protocols.Lab;
import org.overhear.protocols.rip.Networks;

class AttacksTest {
  /** The attacker is on a path that is one hop longer, so it gets data only by lying. */
  private static Lab besideTheSource(String attack, Object... options) {
    return Networks.wired(Lab.edges(0, 1, 1, 2, 2, 3, 0, 4, 4, 5, 5, 6, 6, 3))
        .attacker(4, attack, options)
        .flow(0, 3, 60, 70, 4, 512)
        .duration(71);
  }

  @ParameterizedTest
  @ValueSource(strings = {"black-hole", "impersonation", "flag-forgery", "equivocation"})
  void aLieDrawsTrafficFromAShorterPath(String attack) {
    assertThat(delivery(besideTheSource(attack).run())).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"update-tamper", "consistent-lie"})
  void soDoChangedEntriesWhileAnHonestRouteDoesNot(String attack) {
    assertThat(delivery(besideTheSource(attack, "pairs", 25).run())).isLessThan(0.5);
    assertThat(delivery(besideTheSource("grey-hole").run())).isEqualTo(1);
  }

  @Test
  void aKeyForEachPairStopsImpersonationAndAKeyForAllDoesNot() {
    assertThat(delivery(besideTheSource("impersonation").defence("hmac").run())).isEqualTo(1);
    assertThat(delivery(besideTheSource("impersonation").defence("hmac", "secret", "known").run()))
        .isZero();
  }
}
