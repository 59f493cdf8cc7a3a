package org.overhear.protocols.aodv.attack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.overhear.protocols.aodv.Arena.attacked;
import static org.overhear.protocols.aodv.Arena.delivery;
import static org.overhear.protocols.aodv.Arena.grid;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.spec.Addresses;
import org.overhear.protocols.Air;
import org.overhear.protocols.Lab;
import org.overhear.protocols.run.Findings;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.SequenceNumber;

class AodvAttackTest {
  private final Air air = new Air();

  /** Node 0 sends to the far end, and the attacker forwards its data. */
  private static Lab chain(int nodes, int attacker, String attack, Object... options) {
    return Lab.chain(nodes)
        .mac(LinkProfile.Mac.IDEAL)
        .duration(4)
        .flow(0, nodes - 1, 1, 3, 2, 64)
        .attacker(attacker, attack, options);
  }

  private <M extends AodvMessage> List<M> sentBy(int node, Class<M> type) {
    return air.aodv(type).stream()
        .filter(each -> each.node() == node)
        .map(Air.Message::message)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "black-hole",
        "cooperative-black-hole",
        "stealth-black-hole",
        "rushing",
        "wormhole",
        "impersonation",
        "hop-count-cut",
        "sequence-inflation"
      })
  void attractsMoreThanNodesThatOnlyDrop(String attack) {
    double passive = 0;
    double active = 0;
    for (int seed = 1; seed <= 3; seed++) {
      passive += delivery(attacked(grid(10).seed(seed), "grey-hole", "drop", 1.0)) / 3;
      active += delivery(attacked(grid(10).seed(seed), attack)) / 3;
    }
    assertThat(active).isLessThan(passive - 0.05);
  }

  @Test
  void hopCountCutZeroesTheCountBothWays() {
    chain(5, 2, "hop-count-cut", "drop", 0.0).run(air);
    assertThat(sentBy(2, Rreq.class)).extracting(Rreq::hopCount).containsOnly(0);
    assertThat(sentBy(2, Rrep.class)).extracting(Rrep::hopCount).containsOnly(0);
  }

  @Test
  void sequenceInflationAddsItsLead() {
    chain(3, 1, "sequence-inflation", "lead", 500).run(air);
    assertThat(sentBy(1, Rreq.class).get(0).originatorSequence())
        .isEqualTo(sentBy(0, Rreq.class).get(1).originatorSequence().plus(500));
    assertThat(sentBy(1, Rrep.class).get(0).sequence())
        .isEqualTo(sentBy(2, Rrep.class).get(0).sequence().plus(500));
  }

  @Test
  void aRushedRequestLeavesBeforeADifsHasPassed() {
    chain(3, 1, "rushing").mac(LinkProfile.Mac.DCF).run(air);
    int rushed =
        IntStream.range(0, air.frames.size())
            .filter(i -> air.frames.get(i).node() == 1)
            .findFirst()
            .orElseThrow();
    assertThat(air.frames.get(rushed).time() - air.frames.get(rushed - 1).end())
        .isBetween(0L, 49_999L);
  }

  @Test
  void theEndsOfAWormholeAppearAdjacent() {
    Findings findings =
        chain(8, 1, "wormhole", "drop", 0.0).attacker(6, "wormhole", "drop", 0.0).run();
    assertThat(delivery(findings)).isOne();
    assertThat(findings.measured().flows().get(0).meanHops()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"request", "reply", "subnet"})
  void eachForgeryDivertsARouteThatDoesNotPassTheImpostor(String kind) {
    Lab lab = Lab.edges(0, 1, 1, 2, 2, 3, 0, 4).flow(0, 3, 1, 9, 2, 64).duration(10);
    assertThat(
            lab.attacker(4, "impersonation", "forge", List.of(kind))
                .run(air)
                .measured()
                .data()
                .dropped())
        .containsEntry("attack", 16L);
    Address name = Addresses.of(kind.equals("subnet") ? 4 : 3);
    assertThat(air.aodv(AodvMessage.class))
        .filteredOn(each -> each.node() == 4)
        .anyMatch(
            each -> each.hop().from().equals(name) && each.hop().packet().source().equals(name));
  }

  @Test
  void twoRequestsLeaveTheVictimsNumberBehindWhereItWas() {
    chain(3, 1, "sequence-wrap", "victims", List.of(Addresses.of(2))).duration(6).run(air);
    List<SequenceNumber> numbers =
        sentBy(2, Rrep.class).stream()
            .filter(reply -> reply.originator().equals(Addresses.of(1)))
            .map(Rrep::sequence)
            .toList();
    assertThat(numbers.get(0).isNewerThan(SequenceNumber.ZERO)).isTrue();
    assertThat(numbers.get(1).isNewerThan(numbers.get(0))).isTrue();
    assertThat(SequenceNumber.ZERO.isNewerThan(numbers.get(1))).isTrue();
  }

  @Test
  void sequenceWrapHarmsWithoutDroppingAnything() {
    Findings findings = attacked(grid(30), "sequence-wrap").run();
    assertThat(delivery(findings)).isLessThan(delivery(grid(30)) - 0.05);
    assertThat(findings.measured().data().dropped().getOrDefault("attack", 0L)).isZero();
  }

  @Test
  void aSelfishNodeWithholdsOnlyWhatItIsTold() {
    assertThat(delivery(chain(3, 1, "selfish").run(air))).isZero();
    assertThat(sentBy(1, Rreq.class)).isNotEmpty();
    assertThat(sentBy(1, Rrep.class)).isEmpty();
    assertThat(delivery(chain(3, 1, "selfish", "messages", List.of("rerr")))).isOne();
    assertThat(delivery(chain(3, 1, "selfish", "messages", List.of("rreq")))).isZero();
    assertThat(delivery(chain(3, 1, "selfish", "messages", List.of("data")))).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"trust-field", "peak", "dri"})
  void slanderTurnsASharedBlacklistAgainstHonestNodes(String defence) {
    Findings findings = attacked(grid(30, defence), "slander").run();
    assertThat(findings.detection().falselyAccused()).isGreaterThanOrEqualTo(8);
    assertThat(delivery(findings)).isLessThan(delivery(attacked(grid(30), "slander")) - 0.05);
  }
}
