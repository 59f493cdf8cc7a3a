package org.overhear.protocols.aodv.defence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.overhear.protocols.aodv.Arena.attacked;
import static org.overhear.protocols.aodv.Arena.delivery;
import static org.overhear.protocols.aodv.Arena.grid;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.spec.Addresses;
import org.overhear.protocols.Air;
import org.overhear.protocols.Lab;
import org.overhear.protocols.aodv.Arena;
import org.overhear.protocols.run.Findings;
import org.overhear.wire.aodv.AodvTypes;
import org.overhear.wire.aodv.CustomMessage;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.defence.RouteDelegation;

class SecureNeighbourTest {
  private final Air air = new Air();

  private static Lab chain(Object... options) {
    return Lab.chain(3)
        .mac(LinkProfile.Mac.IDEAL)
        .crypto(Arena.FAST)
        .flow(0, 2, 1, 3, 2, 64)
        .duration(4)
        .defence("secure-neighbour", options);
  }

  @Test
  void eachHopDetectsItsNeighbourAndShowsTheDelegationBeforeIt() {
    assertThat(delivery(chain().run(air))).isOne();
    assertThat(
            air.aodv(CustomMessage.class).stream()
                .filter(each -> each.node() == 2 || each.hop().to().equals(Addresses.of(2)))
                .map(each -> AodvTypes.of(each.hop().packet())))
        .containsExactly(
            "neighbour-solicitation",
            "neighbour-reply",
            "neighbour-verification",
            "route-delegation");
    List<RouteDelegation> delegations = Arena.sent(air, RouteDelegation::of);
    assertThat(delegations.get(delegations.size() - 1).upstreamSignature())
        .isEqualTo(delegations.get(delegations.size() - 2).signature());
  }

  @Test
  void aLongRouteIsStillFound() {
    assertThat(
            delivery(
                Lab.chain(21)
                    .crypto(Arena.FAST)
                    .flow(0, 20, 1, 3, 1, 64)
                    .defence("secure-neighbour")))
        .isOne();
  }

  @Test
  void aNeighbourThatAnswersTooSlowlyIsNoNeighbour() {
    // Signing alone takes 2 ms.
    Findings findings = chain("round-trip", Duration.ofMillis(2)).run();
    assertThat(delivery(findings)).isZero();
    assertThat(findings.measured().counters()).containsKey("undelegated-requests");
  }

  @Test
  void aRequestInAnothersNameGetsNoDelegation() {
    Supplier<Lab> lab =
        () ->
            Lab.edges(0, 1, 1, 2, 0, 3)
                .crypto(Arena.FAST)
                .flow(0, 2, 1, 5, 2, 64)
                .attacker(3, "impersonation", "forge", List.of("request"));
    assertThat(delivery(lab.get())).isZero();
    assertThat(delivery(lab.get().defence("secure-neighbour"))).isOne();
  }

  @Test
  void theCopyIsDrawnAtRandom() {
    Set<Integer> relays = new LinkedHashSet<>();
    for (int seed = 1; seed <= 12; seed++) {
      Air trace = new Air();
      Lab.edges(0, 1, 0, 2, 1, 3, 2, 3)
          .mac(LinkProfile.Mac.IDEAL)
          .crypto(Arena.FAST)
          .seed(seed)
          .flow(0, 3, 1, 2, 1, 64)
          .duration(3)
          .defence("secure-neighbour", "identify", false)
          .attacker(1, "rushing")
          .run(trace);
      relays.add(Addresses.node(trace.aodv(Rrep.class).get(0).hop().to(), 4));
    }
    assertThat(relays).containsExactlyInAnyOrder(1, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"random", "identify"})
  void withoutTimingAFastInsiderStillWins(String off) {
    assertThat(delivery(attacked(grid(10).defence("secure-neighbour", off, false), "rushing")))
        .isLessThan(0.5);
  }

  @Test
  void timingIdentifiesOnlyThoseWhoHurryTooMuch() {
    assertThat(Arena.accused(attacked(grid(10, "secure-neighbour"), "rushing").run()))
        .containsExactlyInAnyOrder("10", "16", "18", "24");
    Findings patient =
        attacked(grid(10, "secure-neighbour"), "rushing", "gain", Duration.ofMillis(5)).run();
    assertThat(Arena.accused(patient)).isEmpty();
    assertThat(delivery(patient)).isLessThan(0.9);
  }
}
