package org.overhear.protocols.aodv.defence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.overhear.protocols.aodv.Arena.accused;
import static org.overhear.protocols.aodv.Arena.attacked;
import static org.overhear.protocols.aodv.Arena.delivery;
import static org.overhear.protocols.aodv.Arena.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.defence.BlacklistField;
import org.overhear.wire.aodv.defence.DoNotConsider;
import org.overhear.wire.aodv.defence.TestReply;
import org.overhear.wire.aodv.defence.TrustLevel;
import org.overhear.wire.aodv.defence.TrustMark;

/** The trust field and its three baselines. */
class TrustTest {
  private final Air air = new Air();

  /** A chain from 0 to 3, and node 4 beside node 1. */
  private static Lab spur() {
    return Lab.edges(0, 1, 1, 2, 2, 3, 1, 4)
        .mac(LinkProfile.Mac.IDEAL)
        .flow(0, 3, 1, 9, 2, 64)
        .duration(10);
  }

  private <T> List<T> inReplies(Function<Rrep, Optional<T>> reader) {
    return air.aodv(Rrep.class).stream()
        .flatMap(each -> reader.apply(each.message()).stream())
        .toList();
  }

  @Test
  void trustStartsAtZeroAndTheFirstReceiverSetsIt() {
    spur().defence("trust-field").run(air);
    assertThat(inReplies(TrustMark::of))
        .extracting(TrustMark::trusted)
        .containsExactly(false, true, true);
  }

  @Test
  void neighboursPoolTheirCountsAndTheBlacklistRidesInRequests() {
    Lab lab =
        Lab.edges(0, 1, 1, 2, 0, 3, 1, 3, 0, 4)
            .mac(LinkProfile.Mac.IDEAL)
            .flow(0, 2, 1, 2, 1, 64)
            .flow(0, 2, 15, 16, 1, 64);
    Findings findings =
        lab.defence("trust-field", "evidence", 2).attacker(3, "black-hole").run(air);
    assertThat(Arena.sent(air, TestReply::of))
        .isNotEmpty()
        .allMatch(
            counts ->
                counts.suspect().equals(Addresses.of(3))
                    && counts.forwarded() == 0
                    && counts.replies() == counts.received());
    assertThat(air.aodv(Rreq.class))
        .anyMatch(
            each ->
                BlacklistField.of(each.message())
                    .equals(Optional.of(new BlacklistField(List.of(Addresses.of(3))))));
    assertThat(findings.detection().accusations())
        .anyMatch(accusation -> accusation.by().equals("4") && accusation.node().equals("3"));
    assertThat(delivery(findings)).isOne();
  }

  @Test
  void atTheStartAnHonestRelayLooksLikeABlackHole() {
    // Hellos give node 1 a route to node 2 before it has had any request to forward.
    Supplier<Lab> lab =
        () ->
            Lab.chain(3)
                .protocol("aodv", "hello", true, "hello-when-idle", true)
                .flow(0, 2, 3, 9, 2, 64);
    assertThat(delivery(lab.get())).isOne();
    Findings findings = lab.get().defence("trust-field").run();
    assertThat(findings.measured().counters()).containsKey("undecided-replies");
    assertThat(delivery(findings)).isZero();
    assertThat(accused(findings)).containsExactly("1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"trust-field", "peak", "trust-table"})
  void aStealthyBlackHoleGoesUnnoticed(String defence) {
    Findings findings = attacked(grid(15, defence), "stealth-black-hole").run();
    assertThat(delivery(findings)).isLessThan(0.5);
    assertThat(findings.detection().caught()).isZero();
  }

  @Test
  void aReplyAboveThePeakGoesBackMarkedOrIsDiscarded() {
    Findings marked = spur().defence("peak").attacker(4, "black-hole").run(air);
    assertThat(inReplies(DoNotConsider::of)).containsExactly(new DoNotConsider(Addresses.of(4)));
    assertThat(marked.detection().accusations())
        .extracting(Findings.Accusation::by)
        .containsExactly("1", "0");
    assertThat(delivery(marked)).isOne();
    Findings discarded = spur().defence("peak", "discard", true).attacker(4, "black-hole").run();
    assertThat(discarded.detection().accusations())
        .extracting(Findings.Accusation::by)
        .containsExactly("1");
  }

  @Test
  void theTrustTableRatesDestinationsKnownRelaysAndStrangers() {
    Lab.edges(0, 1, 1, 2, 2, 3, 1, 4, 5, 0, 5, 6)
        .mac(LinkProfile.Mac.IDEAL)
        .flow(0, 3, 1, 9, 2, 64)
        .flow(6, 3, 5, 9, 2, 64)
        .defence("trust-table")
        .attacker(4, "black-hole")
        .run(air);
    assertThat(inReplies(TrustLevel::of))
        .contains(new TrustLevel(2, Addresses.of(3)), new TrustLevel(1, Addresses.of(0)))
        .filteredOn(field -> field.replier().equals(Addresses.of(4)))
        .extracting(TrustLevel::level)
        .containsOnly(0);
  }

  @Test
  void forwardingTrustMistakesCollisionsForDrops() {
    // The grid's flows send at the same instants, so what one watcher misses it misses every time.
    assertThat(grid(60, "forwarding-trust").run().detection().falselyAccused()).isPositive();
  }

  @Test
  void forwardingTrustToleratesALossBelowItsThreshold() {
    Function<Double, Findings> dropping =
        share ->
            Lab.chain(3)
                .mac(LinkProfile.Mac.IDEAL)
                .flow(0, 2, 1, 29, 4, 64)
                .defence("forwarding-trust")
                .attacker(1, "grey-hole", "drop", share)
                .run();
    assertThat(accused(dropping.apply(0.9))).containsExactly("1");
    Findings tolerated = dropping.apply(0.2);
    assertThat(accused(tolerated)).isEmpty();
    assertThat(delivery(tolerated)).isLessThan(0.9);
  }
}
