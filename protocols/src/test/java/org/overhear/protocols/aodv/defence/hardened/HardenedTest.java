package org.overhear.protocols.aodv.defence.hardened;

import static org.assertj.core.api.Assertions.assertThat;
import static org.overhear.protocols.aodv.Arena.FAST;
import static org.overhear.protocols.aodv.Arena.accused;
import static org.overhear.protocols.aodv.Arena.delivery;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overhear.core.node.LinkProfile;
import org.overhear.crypto.CryptoSettings;
import org.overhear.crypto.SignatureScheme;
import org.overhear.protocols.Lab;
import org.overhear.protocols.aodv.Arena;
import org.overhear.protocols.aodv.LoopFreedomTest;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.run.Catalogue;
import org.overhear.protocols.run.Findings;

class HardenedTest {
  static Stream<String> attacks() {
    return Catalogue.builtIn().attacks("aodv").stream().map(Attack::name);
  }

  /** Two flows across the grid, which stop in time for what was lost to be sent again. */
  @ParameterizedTest
  @MethodSource("attacks")
  void deliversUnderEveryAttackAndAccusesOnlyAttackers(String attack) {
    Lab lab = Lab.grid(7, 5, 170).crypto(FAST).duration(50).defence("hardened");
    lab.flow(7, 13, 1, 40, 2, 128).flow(20, 14, 2, 40, 2, 128);
    Findings found = Arena.attacked(lab, attack).run();
    assertThat(found.adversaries()).anyMatch(attacker -> attacker.actions() > 0);
    assertThat(delivery(found)).isGreaterThanOrEqualTo(0.95);
    assertThat(accused(found)).isSubsetOf("10", "16", "18", "24");
  }

  @Test
  void anHonestGridLosesNothingAndAccusesNobody() {
    Findings found = Arena.grid(40, "hardened").run();
    assertThat(delivery(found)).isGreaterThan(0.99);
    assertThat(accused(found)).isEmpty();
  }

  /** The short way from 0 to 2 is through 1, and the long way through 3, 4 and 5. */
  private static Lab ring() {
    return Lab.edges(0, 1, 1, 2, 0, 3, 3, 4, 4, 5, 5, 2)
        .crypto(FAST)
        .duration(55)
        .flow(0, 2, 1, 51, 4, 64);
  }

  @ParameterizedTest
  @EnumSource
  void steersRoundADropperWithoutResending(LinkProfile.Mac mac) {
    assertThat(delivery(ring().mac(mac).attacker(1, "grey-hole").run())).isLessThan(0.65);
    assertThat(delivery(ring().mac(mac).defence("hardened", "resends", 0).attacker(1, "grey-hole")))
        .isBetween(0.9, 0.999);
  }

  @Test
  void steersRoundADelayer() {
    Findings found = ring().defence("hardened").attacker(1, "delay").run();
    assertThat(found.adversaries().get(0).actions()).isBetween(1L, 20L);
  }

  @Test
  void receiptsExposeADropperThatItsAccompliceCoversFor() {
    Lab lab = Lab.edges(0, 1, 1, 2, 2, 3, 0, 4, 4, 5, 5, 6, 6, 7, 7, 3).crypto(FAST).duration(55);
    lab.flow(0, 3, 1, 51, 4, 64).defence("hardened", "resends", 0);
    Findings found = lab.attacker(1, "rushing", "drop", 0.0).attacker(2, "rushing").run();
    assertThat(found.measured().control()).doesNotContainKey("complaint");
    assertThat(delivery(found)).isBetween(0.8, 0.999);
  }

  @ParameterizedTest
  @ValueSource(strings = {"grey-hole", "tamper", "delay"})
  void accusesACulpritThatIsTheOnlyWayAndStillUsesIt(String attack) {
    Lab lab = Lab.chain(4).crypto(FAST).duration(90).flow(0, 3, 1, 41, 4, 64);
    Findings found = lab.defence("hardened").attacker(2, attack).run();
    assertThat(accused(found)).containsExactly("2");
    assertThat(delivery(found)).isGreaterThan(0.6);
  }

  @Test
  void aForgerIsAccusedAtItsFirstReply() {
    Findings found = ring().defence("hardened").attacker(1, "black-hole").run();
    assertThat(found.detection().accusations().get(0).at()).isLessThan(Lab.nanos(1.1));
    assertThat(accused(found)).containsExactly("1");
  }

  @Test
  void aReplyForASubnetAccusesItsSender() {
    Lab lab =
        ring()
            .defence("hardened")
            .attacker(1, "impersonation", "forge", List.of("subnet"), "drop", 0.0);
    assertThat(accused(lab.run())).containsExactly("1");
  }

  /** A search gives up after some 22 s, and AODV then discards what waited for it. */
  @Test
  void whatWaitedInVainForARouteIsSentOnceThereIsOne() {
    Lab lab = Lab.chain(3).crypto(FAST).duration(80).flow(0, 2, 1, 70, 2, 64);
    lab.linkAt(0, 1, 2, false).linkAt(30, 1, 2, true);
    assertThat(delivery(lab.run())).isLessThan(0.8);
    assertThat(delivery(lab.defence("hardened"))).isEqualTo(1);
  }

  @Test
  void replaysReachNoApplication() {
    Findings found = ring().defence("hardened").attacker(1, "replay").run();
    assertThat(found.measured().data().duplicates()).isZero();
  }

  @Test
  void aFlowGoesOnAfterEitherEndReboots() {
    for (int node : new int[] {0, 2}) {
      Lab lab = Lab.chain(3).crypto(FAST).duration(70).defence("hardened");
      lab.flow(0, 2, 1, 9, 2, 64).flow(0, 2, 60, 65, 2, 64);
      assertThat(delivery(lab.powerAt(10, node, false).powerAt(11, node, true))).isEqualTo(1);
    }
  }

  @Test
  void carriesFragmentedDataAndSignaturesLongerThanAnExtension() {
    Lab lab = Lab.chain(4).duration(8).flow(0, 3, 1, 5, 1, 4000).defence("hardened");
    assertThat(delivery(lab.crypto(FAST.withSignature(SignatureScheme.RSA_2048)))).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hardened",
        "hardened stability hash-chain dri secure-neighbour trust-field peak trust-table",
        "trust-table peak trust-field secure-neighbour dri hash-chain stability hardened"
      })
  void routesStayFreeOfLoops(String defences) {
    for (int seed = 1; seed <= 2; seed++) {
      Lab lab = LoopFreedomTest.troubledNetwork(seed + 100L * defences.charAt(0)).crypto(FAST);
      Arrays.stream(defences.split(" ")).forEach(lab::defence);
      LoopFreedomTest.assertLoopFree(lab);
    }
  }

  @Test
  void routesStayFreeOfLoopsUnderEveryDefenceAtOnce() {
    Lab lab = LoopFreedomTest.troubledNetwork(1).crypto(FAST).mac(LinkProfile.Mac.DCF);
    Catalogue.builtIn().defences("aodv").forEach(defence -> lab.defence(defence.name()));
    LoopFreedomTest.assertLoopFree(lab);
  }

  @Test
  void fastAndRealCryptographyDifferOnlyInTheFingerprint() {
    Lab lab =
        ring().duration(10).defence("hardened").attacker(1, "tamper").attacker(4, "black-hole");
    Findings fast = lab.run();
    Findings real = lab.crypto(CryptoSettings.DEFAULT).run();
    assertThat(fast.measured().fingerprint()).isNotEqualTo(real.measured().fingerprint());
    assertThat(fast)
        .usingRecursiveComparison()
        .ignoringFields("measured.fingerprint")
        .isEqualTo(real);
  }
}
