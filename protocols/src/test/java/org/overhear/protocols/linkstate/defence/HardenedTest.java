package org.overhear.protocols.linkstate.defence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.overhear.protocols.linkstate.Networks.delivery;
import static org.overhear.protocols.linkstate.Networks.excluded;
import static org.overhear.protocols.linkstate.Networks.linkState;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.spec.LinkSpec;
import org.overhear.protocols.Lab;
import org.overhear.protocols.linkstate.Networks.Field;
import org.overhear.protocols.run.Findings;

class HardenedTest {
  /** From 0 to 2 through 1, or the long way through 3 and 4. */
  private static Lab ring() {
    return linkState(Lab.edges(0, 1, 1, 2, 0, 3, 3, 4, 4, 2)).defence("hardened");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "grey-hole",
        "delay",
        "tamper",
        "replay",
        "black-hole",
        "sinkhole",
        "wormhole",
        "link-cost-lie",
        "false-location",
        "colluding-detour",
        "colluding-drop",
        "sybil",
        "slander"
      })
  void deliversUnderEveryAttackAndAccusesNoHonestNode(String attack) {
    Findings findings = Field.draw(1, 4, 6).lab(attack, 15, 45, 100).defence("hardened").run();
    assertThat(findings.adversaries()).anyMatch(attacker -> attacker.actions() > 0);
    assertThat(delivery(findings)).isGreaterThanOrEqualTo(0.95);
    assertThat(findings.detection().falselyAccused()).isZero();
  }

  @Test
  void deliversWhenMostNodesDrop() {
    assertThat(
            delivery(Field.draw(1, 12, 6).lab("grey-hole", 15, 75, 100).defence("hardened").run()))
        .isGreaterThanOrEqualTo(0.99);
  }

  @Test
  void aBlackHoleIsExcludedWithinAFewPacketsAndNoneIsLost() {
    Findings findings =
        ring().attacker(1, "black-hole").flow(0, 2, 120, 150, 1, 512).duration(160).run();
    assertThat(excluded(findings)).containsExactly("0-1");
    assertThat(findings.adversaries().get(0).actions()).isLessThan(12);
    assertThat(delivery(findings)).isEqualTo(1);
  }

  @Test
  void aSourceSteersRoundColludersThatNobodyCanAccuse() {
    Findings findings =
        linkState(Lab.edges(0, 1, 1, 2, 2, 3, 0, 4, 4, 5, 5, 6, 6, 3))
            .defence("hardened")
            .attacker(1, "colluding-drop")
            .attacker(2, "colluding-drop")
            .flow(0, 3, 10, 50, 1, 100)
            .duration(60)
            .run();
    assertThat(excluded(findings)).isEmpty();
    assertThat(findings.measured().counters().get("data.resent")).isLessThan(6);
    assertThat(delivery(findings)).isEqualTo(1);
  }

  @Test
  void itNeedsNoOverhearingToDeliver() {
    assertThat(
            delivery(
                ring()
                    .mac(LinkProfile.Mac.WIRED)
                    .attacker(1, "black-hole")
                    .flow(0, 2, 0, 20, 1, 100)
                    .run()))
        .isEqualTo(1);
  }

  @Test
  void anExcludedLinkIsStillBetterThanNone() {
    Findings findings =
        linkState(Lab.chain(3))
            .defence("hardened")
            .attacker(1, "grey-hole")
            .flow(0, 2, 10, 110, 1, 100)
            .duration(150)
            .run();
    assertThat(excluded(findings)).containsExactly("0-1");
    assertThat(delivery(findings)).isGreaterThan(0.95);
  }

  @Test
  void missingMostForwardingsAccusesNoOne() {
    // A forwarding of four frames goes unheard with probability 1 - 0.8^4, or 59%.
    Findings findings =
        ring()
            .link(LinkProfile.DEFAULT.withRts(true).withLoss(0.2))
            .flow(0, 2, 10, 110, 2, 5000)
            .duration(130)
            .run();
    assertThat(excluded(findings)).isEmpty();
    assertThat(delivery(findings)).isGreaterThan(0.95);
  }

  @Test
  void aRelayWhoseQueueOverflowsIsExcused() {
    Lab star =
        linkState(Lab.edges(0, 4, 1, 4, 2, 4, 4, 3))
            .defence("hardened")
            .duration(40)
            .link(
                new LinkSpec(
                    LinkProfile.DEFAULT.withMac(LinkProfile.Mac.IDEAL), null, 5, Long.MAX_VALUE));
    for (int source = 0; source < 3; source++) {
      star.flow(source, 3, 10, 35, 40, 5000);
    }
    Findings findings = star.run();
    assertThat(delivery(findings)).isLessThan(0.5);
    assertThat(findings.measured().control()).containsKey("excuse");
    assertThat(excluded(findings)).isEmpty();
  }
}
