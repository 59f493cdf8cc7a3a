package org.overhear.protocols.rip.defence.hardened;

import static org.assertj.core.api.Assertions.assertThat;
import static org.overhear.protocols.rip.Trials.delivery;
import static org.overhear.protocols.rip.Trials.detour;
import static org.overhear.protocols.rip.Trials.fifty;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.overhear.core.node.Causes;
import org.overhear.core.node.Hop;
import org.overhear.core.spec.Addresses;
import org.overhear.protocols.Lab;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.rip.Script;
import org.overhear.protocols.run.Findings;

class HardenedTest {
  private static Lab guarded(Lab lab) {
    return lab.defence(
        "hardened", "routers", List.of(Addresses.of(2), Addresses.of(4)), "count", 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "grey-hole",
        "delay",
        "tamper",
        "replay",
        "black-hole",
        "update-tamper",
        "consistent-lie",
        "impersonation",
        "flag-forgery",
        "equivocation"
      })
  void deliversUnderEachAttackAndAccusesNoHonestRouter(String attack) {
    Findings found = fifty(8, 25, 100, attack).defence("hardened").run();
    assertThat(delivery(found)).isGreaterThanOrEqualTo(0.95);
    assertThat(found.detection().falselyAccused()).isZero();
    assertThat(found.adversaries()).anyMatch(attacker -> attacker.actions() > 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"grey-hole", "tamper", "consistent-lie", "update-tamper"})
  void aRouterThatTurnsIsNamedAndRoutesRecoverThoughTheFirstTrustedRouterIsGone(String attack) {
    Lab lab =
        detour()
            .defence("hardened", "routers", List.of(Addresses.of(5), Addresses.of(4)), "count", 2);
    Findings found =
        lab.powerAt(40, 5, false)
            .attackerFrom(70, 1, attack)
            .flow(0, 6, 60, 360, 4, 512)
            .duration(361)
            .run();
    assertThat(found.detection().accusations())
        .extracting(alarm -> alarm.by() + ">" + alarm.node())
        .containsExactly("4>1");
    assertThat(delivery(found)).isGreaterThan(0.95);
  }

  @Test
  void anInventedLinkIsFoundWithoutAnyTraffic() {
    Findings found = guarded(detour()).attacker(1, "consistent-lie").duration(90).run();
    assertThat(found.detection().accusations())
        .singleElement()
        .matches(alarm -> alarm.reason().contains("no link"));
  }

  @Test
  void aDropperThatDeniesWhatItGotLosesItsLink() {
    // It comes before the defence, so the router's own reports leave out what it drops.
    Function<Context, Hooks> denier =
        context ->
            new Hooks() {
              @Override
              public void onReceive(Hop hop, Consumer<Hop> next) {
                if (hop.packet().isData() && context.node().random("deny").nextBoolean()) {
                  context.node().drop(hop.packet(), Causes.ATTACK);
                } else {
                  next.accept(hop);
                }
              }
            };
    Findings found =
        guarded(detour().defence(new Script(1, denier)))
            .flow(5, 6, 30, 150, 4, 512)
            .duration(151)
            .run();
    assertThat(delivery(found)).isGreaterThan(0.85);
    assertThat(found.detection().accusations()).isEmpty();
  }

  @Test
  void aConvictedRouterStillServesThoseWithNoOtherWay() {
    Findings found =
        guarded(detour()).attacker(3, "grey-hole").flow(5, 6, 30, 130, 4, 512).duration(131).run();
    assertThat(found.detection().caught()).isEqualTo(1);
    assertThat(delivery(found)).isBetween(0.4, 0.6);
  }

  @Test
  void aBusyRouterIsJudgedOnASample() {
    Findings found =
        guarded(detour()).attacker(1, "grey-hole").flow(5, 6, 30, 45, 400, 32).duration(46).run();
    assertThat(found.detection().accusations())
        .extracting(Findings.Accusation::node)
        .containsExactly("1");
  }
}
