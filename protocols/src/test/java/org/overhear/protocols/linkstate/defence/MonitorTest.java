package org.overhear.protocols.linkstate.defence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.overhear.protocols.Lab.nanos;
import static org.overhear.protocols.Lab.seconds;
import static org.overhear.protocols.linkstate.Networks.delivery;
import static org.overhear.protocols.linkstate.Networks.excluded;
import static org.overhear.protocols.linkstate.Networks.linkState;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.overhear.core.agent.RouteView;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.spec.Addresses;
import org.overhear.crypto.CryptoSettings;
import org.overhear.protocols.Air;
import org.overhear.protocols.Lab;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.api.Unworkable;
import org.overhear.protocols.linkstate.Networks;
import org.overhear.protocols.run.Findings;
import org.overhear.protocols.run.Run;
import org.overhear.wire.link.WifiFrame;
import org.overhear.wire.monitor.Token;

class MonitorTest {
  private static final LinkProfile IDEAL = LinkProfile.DEFAULT.withMac(LinkProfile.Mac.IDEAL);

  /** From 0 to 2 through 1, or the long way through 3 and 4. */
  private static Lab ring() {
    return linkState(Lab.edges(0, 1, 1, 2, 0, 3, 3, 4, 4, 2));
  }

  @ParameterizedTest
  @CsvSource({
    "1000, 0.001, 6, 5.880701e-4",
    "1000, 0.001, 7, 8.197002e-5",
    "1000, 0.05, 78, 9.733742e-5",
    "100, 0.1, 20, 1.978561e-3",
    "1000, 0.001, 0, 1"
  })
  void pValuesAreThoseOfTheBinomialTail(int packets, double q, int drops, double expected) {
    assertThat(DropTest.pValue(packets, q, drops)).isCloseTo(expected, withinPercentage(1e-4));
  }

  @Test
  void theTestWaitsForItsThousandPacketsAndTheResultHasThePapersRatios() {
    Findings findings =
        ring()
            .link(IDEAL.withLoss(0.001))
            .defence("monitor")
            .attacker(1, "black-hole")
            .flow(0, 2, 10, 30, 100, 10)
            .duration(35)
            .run();
    // The thousandth packet leaves at 19.99 s, and is given up a second or two later.
    assertThat(findings.detection().accusations())
        .singleElement()
        .satisfies(accusation -> assertThat(accusation.at()).isBetween(nanos(20.9), nanos(22)));
    Map<?, ?> figures = (Map<?, ?>) findings.figures().get("link_state");
    assertThat(figures.get("false_positive_ratio")).isEqualTo(0.0);
    assertThat(figures.get("malicious_link_detection_ratio")).isEqualTo(0.5);
    assertThat((Double) figures.get("malicious_drop_ratio")).isBetween(0.55, 0.6);
  }

  @Test
  void aMonitorThatUnderestimatesItsMissesAccusesTheInnocent() {
    Lab lossy = ring().link(IDEAL.withLoss(0.03)).flow(0, 2, 8, 60, 5, 5000).duration(60);
    Findings findings = lossy.defence("monitor", "n", 200, "q", 0.001).run();
    assertThat(excluded(findings)).contains("0-1");
    assertThat(
            (Double) ((Map<?, ?>) findings.figures().get("link_state")).get("false_positive_ratio"))
        .isGreaterThanOrEqualTo(0.2);
    lossy = ring().link(IDEAL.withLoss(0.03)).flow(0, 2, 8, 60, 5, 5000).duration(60);
    assertThat(excluded(lossy.defence("monitor", "n", 200).run()))
        .as("q allows for four fragments")
        .isEmpty();
  }

  @Test
  void toTheLetterAMissingProofCostsAnHonestNodeItsLink() {
    for (boolean strict : List.of(false, true)) {
      Findings findings =
          linkState(Lab.chain(4))
              .attacker(2, "grey-hole")
              .flow(0, 3, 10, 20, 1, 100)
              .defence("monitor", "strict-proofs", strict)
              .run();
      assertThat(excluded(findings).contains("0-1")).isEqualTo(strict);
    }
  }

  @Test
  void aBystanderExcludesItsOwnLinkToo() {
    for (boolean bystanders : List.of(false, true)) {
      Findings findings =
          linkState(Lab.edges(0, 1, 1, 2, 0, 3, 3, 1))
              .attacker(1, "black-hole")
              .flow(0, 2, 10, 12.5, 4, 100)
              .defence("monitor", "n", 10, "bystanders", bystanders, "reactive", false)
              .run();
      assertThat(excluded(findings)).contains("0-1").hasSize(bystanders ? 2 : 1);
    }
  }

  @Test
  void theReactiveModeTakesPacketsPastAnExcludedLinkEvenIfTheSourceKnowsNothing() {
    for (boolean reactive : List.of(false, true)) {
      // Both 2 and, at a higher cost, 4 join 1 to 3.
      Lab lab = Networks.weighted(0, 1, 1, 1, 2, 1, 2, 3, 1, 1, 4, 2, 4, 3, 2);
      Findings findings =
          lab.attacker(2, "black-hole")
              .flow(0, 3, 10, 25, 4, 100)
              .defence("monitor", "n", 10, "reports", false, "reroute", false, "reactive", reactive)
              .run();
      assertThat(delivery(findings)).isEqualTo(reactive ? 1 : 0);
    }
  }

  @Test
  void aNewcomerIsReachedAtOnceButRelaysOnlyAfterItsProbation() {
    Lab lab =
        ring()
            .defence("monitor", "probation", seconds(20))
            .powerAt(0, 1, false)
            .powerAt(40, 1, true)
            .duration(70);
    try (Run run = lab.start()) {
      run.emulation().advanceTo(nanos(55));
      assertThat(run.emulation().routes(0)).contains(route(1, 1, 1), route(2, 3, 3));
      run.emulation().advanceTo(nanos(65));
      assertThat(run.emulation().routes(0)).contains(route(2, 1, 2));
    }
  }

  private static RouteView route(int to, int via, int hops) {
    return new RouteView(Addresses.of(to), Addresses.of(via), hops);
  }

  @Test
  void anAccuserRemembersItsReportsAfterAReboot() {
    Lab lab =
        ring()
            .defence("monitor", "n", 10)
            .attacker(1, "black-hole")
            .flow(0, 2, 5, 10, 4, 100)
            .powerAt(15, 0, false)
            .powerAt(16, 0, true);
    try (Run run = lab.start()) {
      run.emulation().advanceTo(nanos(29));
      assertThat(run.emulation().routes(0)).contains(route(2, 3, 3));
    }
  }

  @Test
  void clocksWithinTheBoundPassAndOneBeyondItIsShutOut() {
    Findings loose =
        ring().defence("monitor", "clock-error", seconds(2)).flow(0, 2, 10, 25, 4, 100).run();
    assertThat(excluded(loose)).isEmpty();
    assertThat(delivery(loose)).isEqualTo(1);
    Findings skewed =
        ring()
            .defence("monitor", "unsynchronised", List.of(Addresses.of(1)))
            .flow(0, 2, 10, 25, 4, 100)
            .run();
    assertThat(excluded(skewed)).containsExactlyInAnyOrder("0-1", "1-2");
    assertThat(delivery(skewed)).isEqualTo(1);
  }

  @Test
  void everyRtsAndCtsCarriesItsSendersTokenAndASilentHopIsAvoided() {
    Air air = new Air();
    Findings findings =
        ring()
            .link(LinkProfile.DEFAULT.withRts(true))
            .defence("monitor")
            .linkAt(15.5, 1, 2, false)
            .flow(0, 2, 10, 25, 1, 5000)
            .run(air);
    assertThat(delivery(findings)).isEqualTo(1);
    assertThat(air.frames)
        .filteredOn(sent -> sent.frame().header() instanceof WifiFrame.Cts)
        .isNotEmpty()
        .allMatch(
            sent ->
                Token.decode(((WifiFrame.Cts) sent.frame().header()).trailer())
                    .signer()
                    .equals(Addresses.of(sent.node())));
    assertThat(air.frames)
        .filteredOn(sent -> sent.frame().header() instanceof WifiFrame.Rts)
        .isNotEmpty()
        .allMatch(
            sent ->
                Token.decode(((WifiFrame.Rts) sent.frame().header()).trailer())
                    .signer()
                    .equals(Addresses.of(sent.node())));
  }

  static Stream<String> switches() {
    return new Monitor()
        .options().stream()
            .filter(option -> Boolean.TRUE.equals(option.fallback()))
            .map(Option::name);
  }

  @ParameterizedTest
  @MethodSource("switches")
  void theRestWorksWithAnyPartOff(String part) {
    Findings findings =
        ring()
            .link(IDEAL.withRts(true))
            .defence("monitor", part, false, "n", 5)
            .flow(0, 2, 8, 10, 4, 100)
            .duration(15)
            .run();
    assertThat(delivery(findings)).isEqualTo(1);
    assertThat(excluded(findings)).isEmpty();
  }

  @Test
  void realSignaturesGiveTheResultOfFastOnes() {
    Findings fast =
        ring()
            .defence("monitor")
            .attacker(1, "tamper")
            .flow(0, 2, 6, 8, 4, 2000)
            .duration(10)
            .run();
    Findings real =
        ring()
            .crypto(CryptoSettings.DEFAULT)
            .defence("monitor")
            .attacker(1, "tamper")
            .flow(0, 2, 6, 8, 4, 2000)
            .duration(10)
            .run();
    assertThat(real)
        .usingRecursiveComparison()
        .ignoringFields("measured.fingerprint")
        .isEqualTo(fast);
    assertThat(real.detection().caught()).isEqualTo(1);
  }

  @Test
  void aPacketWithNoRoomForAHistoryIsDropped() {
    Findings findings = ring().defence("monitor").flow(0, 2, 10, 11, 1, 65_507).run();
    assertThat(findings.measured().data().dropped()).containsEntry("too-big", 1L);
  }

  @Test
  void whatCannotWorkIsRefused() {
    assertThatThrownBy(() -> ring().mac(LinkProfile.Mac.WIRED).defence("monitor").run())
        .isInstanceOf(Unworkable.class);
    assertThatThrownBy(() -> ring().defence("monitor").defence("hardened").run())
        .isInstanceOf(Unworkable.class);
  }
}
