package org.overhear.protocols.aodv.defence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.overhear.protocols.aodv.Arena.attacked;
import static org.overhear.protocols.aodv.Arena.delivery;
import static org.overhear.protocols.aodv.Arena.grid;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.overhear.core.node.LinkProfile;
import org.overhear.protocols.Lab;
import org.overhear.protocols.aodv.Arena;
import org.overhear.protocols.aodv.LoopFreedomTest;
import org.overhear.protocols.api.Unworkable;
import org.overhear.protocols.run.Findings;

/** What holds for every one of them. */
class PublishedDefencesTest {
  private static final String ALL =
      "stability hash-chain dri secure-neighbour trust-field peak trust-table forwarding-trust";

  static Stream<String> aloneAndCombined() {
    List<String> backwards = Arrays.asList(ALL.split(" "));
    Collections.reverse(backwards);
    return Stream.concat(
        Arrays.stream(ALL.split(" ")), Stream.of(ALL, String.join(" ", backwards)));
  }

  @ParameterizedTest
  @CsvSource({
    "black-hole, trust-field",
    "black-hole, peak",
    "black-hole, trust-table",
    "black-hole, forwarding-trust",
    "cooperative-black-hole, dri",
    "sequence-inflation, hash-chain",
    "rushing, secure-neighbour"
  })
  void winsBackWhatItsAttackCosts(String attack, String defence) {
    double undefended = delivery(attacked(grid(150), attack));
    assertThat(undefended).isLessThan(delivery(grid(150)) - 0.05);
    assertThat(delivery(attacked(grid(150, defence), attack))).isGreaterThan(undefended + 0.05);
  }

  @ParameterizedTest
  @MethodSource("aloneAndCombined")
  void withoutCollisionsAnHonestNetworkLosesNothingAndAccusesNobody(String defences) {
    Findings findings = grid(20, defences.split(" ")).mac(LinkProfile.Mac.IDEAL).run();
    assertThat(delivery(findings)).isOne();
    assertThat(Arena.accused(findings)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("aloneAndCombined")
  void routesStayFreeOfLoops(String defences) {
    for (int seed = 1; seed <= 3; seed++) {
      Lab lab =
          LoopFreedomTest.troubledNetwork(seed + 1000L * defences.length()).crypto(Arena.FAST);
      boolean wired = lab.experiment().network().link().profile().mac() == LinkProfile.Mac.WIRED;
      Arrays.stream(defences.split(" "))
          .filter(name -> !(wired && name.equals("forwarding-trust")))
          .forEach(lab::defence);
      LoopFreedomTest.assertLoopFree(lab);
    }
  }

  @Test
  void fastAndRealCryptographyDifferOnlyInTheFingerprint() {
    Lab lab = Lab.grid(3, 3, 170).duration(6).flow(0, 8, 1, 5, 2, 64).attacker(4, "black-hole");
    Arrays.stream(ALL.split(" ")).forEach(lab::defence);
    Findings real = lab.run();
    Findings fast = lab.crypto(Arena.FAST).run();
    assertThat(real.crypto().signs()).isPositive();
    assertThat(fast.measured().fingerprint()).isNotEqualTo(real.measured().fingerprint());
    assertThat(fast)
        .usingRecursiveComparison()
        .ignoringFields("measured.fingerprint")
        .isEqualTo(real);
  }

  @Test
  void forwardingTrustIsRefusedWhereNothingCanBeOverheard() {
    assertThatThrownBy(() -> grid(10, "forwarding-trust").mac(LinkProfile.Mac.WIRED).run())
        .isInstanceOf(Unworkable.class)
        .hasMessageContaining("link.mac");
  }
}
