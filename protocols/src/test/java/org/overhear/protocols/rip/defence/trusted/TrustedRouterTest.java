package org.overhear.protocols.rip.defence.trusted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.overhear.protocols.rip.Trials.delivery;
import static org.overhear.protocols.rip.Trials.detour;
import static org.overhear.protocols.rip.Trials.fifty;
import static org.overhear.protocols.rip.Trials.figure;
import static org.overhear.protocols.rip.Trials.updates;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overhear.core.metrics.Measurements;
import org.overhear.core.node.Hop;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.spec.Addresses;
import org.overhear.protocols.Air;
import org.overhear.protocols.Lab;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.rip.Networks;
import org.overhear.protocols.rip.Script;
import org.overhear.protocols.rip.api.Datagrams;
import org.overhear.protocols.run.Findings;
import org.overhear.protocols.run.Run;
import org.overhear.wire.rip.Sealed;
import org.overhear.wire.rip.Sealed.Verdict;

class TrustedRouterTest {
  private static Findings onDetour(String attack, boolean bare) {
    return detour()
        .defence("trusted-router", "router", Addresses.of(4), "bare", bare)
        .attacker(1, attack)
        .flow(5, 6, 60, 70, 4, 512)
        .duration(75)
        .run();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void namesAllElevenTamperersAndNoOther(int method) {
    Findings found =
        fifty(11, 40, 55, "update-tamper").defence("trusted-router", "method", method).run();
    assertThat(found.detection().caught()).isEqualTo(11);
    assertThat(found.detection().falselyAccused()).isZero();
    assertThat(found.detection().accusations())
        .allMatch(alarm -> alarm.reason().matches("update \\d+: .*"));
    assertThat(delivery(found)).isGreaterThan(0.85);
    assertThat(updates(found, "detected")).isPositive().isEqualTo(updates(found, "checked"));
    assertThat(updates(found, "accepted")).isZero();
    // The formulas leave out the flag's envelope and all but one of its hops.
    assertThat(figure(found, "update_overhead", "measured_bytes_per_update"))
        .isCloseTo(
            figure(found, "update_overhead", "formula_bytes_per_update"), withinPercentage(35));
  }

  @Test
  void aBareFlagIsThirteenBytes() {
    Measurements.Volume flags =
        onDetour("grey-hole", true).measured().control().get("validation-flag");
    assertThat(flags.bytes()).isPositive().isEqualTo(13 * flags.packets());
  }

  @Test
  void aConsistentLiePasses() {
    Findings found = onDetour("consistent-lie", false);
    assertThat(found.detection().accusations()).isEmpty();
    assertThat(updates(found, "accepted")).isPositive();
    assertThat(delivery(found)).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"flag-forgery", "equivocation"})
  void onlyTheEnvelopeStopsAnAttackOnTheFlag(String attack) {
    Findings bare = onDetour(attack, true);
    assertThat(updates(bare, "accepted")).isPositive();
    assertThat(delivery(bare)).isZero();
    Findings enveloped = onDetour(attack, false);
    assertThat(updates(enveloped, "accepted")).isZero();
    assertThat(delivery(enveloped)).isEqualTo(1);
    assertThat(enveloped.detection().caught()).isEqualTo(1);
  }

  /** Moving a leaf at two hops changes it, its antecedent and the root: three entries. */
  @ParameterizedTest
  @CsvSource({"pair,1,0.99,1", "pair,3,0,0.1", "trusted-router,3,0,0.1", "consistency-check,1,0,0"})
  void anEvadingLiarNeedsThreePairsToPassPathSums(
      String defence, int pairs, double least, double most) {
    Findings found =
        fifty(3, 14, 20, "update-tamper", "pairs", pairs, "evade", true).defence(defence).run();
    assertThat(updates(found, "detected") / updates(found, "checked")).isBetween(least, most);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void lostUpdatesAndFlagsAreMadeGood(int method) {
    Lab lab = detour().link(LinkProfile.DEFAULT.withMac(LinkProfile.Mac.WIRED).withLoss(0.15));
    try (Run run = lab.defence("trusted-router", "method", method).duration(200).start()) {
      assertThat(Networks.wrongRoutes(run, 7, 199)).isEmpty();
      assertThat(run.findings().measured().counters())
          .containsKey("trusted-router.overdue-answers");
      assertThat(run.findings().detection().accusations()).isEmpty();
    }
  }

  @Test
  void aRelayThatSwallowsSubmissionsIsGoneRound() {
    Hooks swallow =
        new Hooks() {
          @Override
          public void onForward(Hop hop, Consumer<Hop> next) {}
        };
    Lab lab =
        Networks.wired(Lab.edges(0, 1, 0, 2, 1, 3, 2, 3, 3, 4, 4, 5))
            .defence(new Script(1, context -> swallow))
            .defence("trusted-router", "router", Addresses.of(0));
    try (Run run = lab.duration(150).start()) {
      assertThat(Networks.wrongRoutes(run, 6, 149)).isEmpty();
    }
  }

  @Test
  void aNegativeFlagCanGoToEveryRouter() {
    Air air = new Air();
    detour()
        .defence("trusted-router", "router", Addresses.of(4), "warn", "all")
        .attacker(1, "black-hole")
        .run(air);
    assertThat(
            air.frames.stream()
                .flatMap(sent -> Datagrams.treeMessage(sent.frame().hop().packet()).stream()))
        .anyMatch(
            message ->
                message instanceof Sealed sealed
                    && sealed.receiver().equals(Addresses.of(6))
                    && sealed.body() instanceof Verdict verdict
                    && !verdict.flag().valid());
  }

  @Test
  void twoChecksOfTheSameUpdatesAreRefused() {
    assertThatThrownBy(() -> detour().defence("pair").defence("hardened").run())
        .hasMessageContaining("Keep one");
  }
}
