package org.overhear.protocols.aodv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overhear.core.metrics.Measurements;
import org.overhear.core.node.LinkProfile.Mac;
import org.overhear.core.spec.Addresses;
import org.overhear.protocols.Air;
import org.overhear.protocols.Lab;
import org.overhear.protocols.run.Findings;
import org.overhear.wire.aodv.Rerr;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;

class AodvNetworkTest {
  private static final long MILLISECOND = 1_000_000;

  /** From 0 to 3 through 1 and 2, with a longer way from 1 through 4 and 5. */
  private static Lab detour() {
    return Lab.edges(0, 1, 1, 2, 2, 3, 1, 4, 4, 5, 5, 3).mac(Mac.IDEAL);
  }

  @Test
  void aChainDeliversEverythingAsPromptlyAsThePeersDo() {
    Measurements measured = Lab.chain(5).flow(0, 4, 5, 28, 4, 512).run().measured();

    assertThat(measured.data().sent()).isEqualTo(92);
    assertThat(measured.data().delivered()).isEqualTo(92);
    assertThat(measured.data().delay().median()).isBetween(10.5, 13.0);
    assertThat(measured.flows().get(0).meanHops()).isEqualTo(4);
  }

  @Test
  void anUnansweredSearchWidensThenBacksOffThenGivesUp() {
    Air air = new Air();
    Findings findings =
        Lab.grid(2, 1, 300)
            .protocol("aodv", "jitter", Lab.seconds(0))
            .flow(0, 1, 1, 1.5, 1, 10)
            .run(air);

    assertThat(air.aodv(Rreq.class))
        .extracting(sent -> sent.time() / MILLISECOND - 1000, sent -> sent.hop().packet().ttl())
        .containsExactly(
            tuple(0L, 1),
            tuple(240L, 3),
            tuple(640L, 5),
            tuple(1200L, 7),
            tuple(1920L, 35),
            tuple(4720L, 35),
            tuple(10320L, 35));
    assertThat(findings.measured().data().dropped()).containsEntry("no-route", 1L);
  }

  @Test
  void twoOriginatorsMayUseTheSameRequestId() {
    Air air = new Air();
    Measurements measured =
        Lab.edges(0, 2, 1, 2, 2, 3, 2, 4)
            .mac(Mac.IDEAL)
            .protocol("aodv", "ttl-start", 5)
            .flow(0, 3, 1, 1.5, 1, 10)
            .flow(1, 4, 1, 1.5, 1, 10)
            .run(air)
            .measured();

    assertThat(air.aodv(Rreq.class)).extracting(sent -> sent.message().id()).containsOnly(1);
    assertThat(measured.data().delivered()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRelayAnswersOnlyWithoutTheDestinationOnlyFlag(boolean destinationOnly) {
    Air air = new Air();
    Measurements measured =
        Lab.chain(4)
            .protocol("aodv", "destination-only", destinationOnly)
            .flow(1, 3, 1, 20, 2, 10)
            .flow(0, 3, 5, 20, 2, 10)
            .run(air)
            .measured();

    assertThat(
            air.aodv(Rrep.class).stream()
                .filter(sent -> sent.message().originator().equals(Addresses.of(0)))
                .findFirst()
                .orElseThrow()
                .node())
        .isEqualTo(destinationOnly ? 3 : 1);
    assertThat(measured.data().deliveryRatio()).isOne();
  }

  @Test
  void aGratuitousReplyTellsTheDestinationTheWayBack() {
    Air air = new Air();
    Lab.chain(4)
        .protocol("aodv", "gratuitous", true)
        .flow(1, 3, 1, 20, 2, 10)
        .flow(0, 3, 5, 20, 2, 10)
        .flow(3, 0, 6, 20, 2, 10)
        .run(air);

    assertThat(air.aodv(Rreq.class))
        .noneMatch(sent -> sent.message().originator().equals(Addresses.of(3)));
  }

  @ParameterizedTest
  @EnumSource
  void aLinkBreakIsNoticedOnEveryMac(Mac mac) {
    Measurements measured =
        detour()
            .mac(mac)
            .flow(0, 3, 1, 26, 4, 100)
            .linkAt(10.1, 2, 3, false)
            .linkAt(10.1, 1, 2, false)
            .run()
            .measured();

    assertThat(measured.data().delivered()).isEqualTo(99);
    assertThat(measured.data().dropped()).containsEntry("link-failure", 1L);
    assertThat(measured.control().get("rerr").packets()).isOne();
  }

  @Test
  void localRepairLosesNothingAndAnnouncesALongerRoute() {
    Air air = new Air();
    Measurements measured =
        detour()
            .protocol("aodv", "local-repair", true)
            .flow(0, 3, 1, 26, 4, 100)
            .linkAt(0, 1, 4, false)
            .linkAt(5, 1, 4, true)
            .linkAt(10.1, 1, 2, false)
            .run(air)
            .measured();

    assertThat(measured.data().delivered()).isEqualTo(100);
    assertThat(air.aodv(Rerr.class)).anyMatch(sent -> sent.message().has(Rerr.NO_DELETE));
    assertThat(air.aodv(Rreq.class))
        .noneMatch(
            sent ->
                sent.time() > Lab.nanos(5) && sent.message().originator().equals(Addresses.of(0)));
  }

  @Test
  void missingHellosRevealABreakBeforeAnyDataMeetsIt() {
    Air air = new Air();
    Lab.chain(4)
        .protocol("aodv", "hello", true, "active-route-timeout", Lab.seconds(20))
        .flow(0, 3, 1, 1.5, 1, 10)
        .linkAt(6, 2, 3, false)
        .run(air);

    assertThat(air.aodv(Rerr.class).get(0).time()).isBetween(Lab.nanos(7), Lab.nanos(8.1));
  }

  @Test
  void otherControlTrafficDoesNotShiftTheHelloTimer() {
    Air air = new Air();
    Lab.edges(0, 1, 2, 3)
        .mac(Mac.IDEAL)
        .protocol("aodv", "hello", true, "hello-when-idle", true, "jitter", Lab.seconds(0))
        .flow(0, 2, 3.3, 4, 1, 10)
        .run(air);

    List<Long> hellos =
        air.aodv(Rrep.class).stream()
            .filter(sent -> sent.node() == 0)
            .map(Air.Message::time)
            .toList();
    assertThat(hellos)
        .hasSizeBetween(24, 27)
        .allMatch(time -> (time - hellos.get(0)) % Lab.nanos(1) == 0);
  }

  @Test
  void aRebootedRelayStaysOutForTheDeletePeriod() {
    Air air = new Air();
    Measurements measured =
        Lab.chain(3)
            .duration(60)
            .flow(0, 2, 1, 59, 1, 10)
            .powerAt(5.5, 1, false)
            .powerAt(5.6, 1, true)
            .run(air)
            .measured();

    assertThat(air.aodv(Rerr.class))
        .singleElement()
        .matches(sent -> sent.node() == 1 && sent.hop().to().isGroup());
    // The packet at 6 s restarts the wait of 15 s.
    assertThat(
            air.aodv(Rreq.class).stream()
                .filter(sent -> sent.node() == 1 && sent.time() > Lab.nanos(5))
                .map(Air.Message::time))
        .isNotEmpty()
        .allMatch(time -> time > Lab.nanos(21));
    assertThat(measured.data().delivered()).isGreaterThan(30);
  }

  @ParameterizedTest
  @ValueSource(longs = {0x7FFF_FFFFL, 0xFFFF_FFFFL})
  void routesAreRenewedAcrossTheSequenceNumbersEdges(long edge) {
    Air air = new Air();
    Measurements measured =
        detour()
            .protocol("aodv", "initial-sequence", edge)
            .flow(0, 3, 1, 26, 4, 100)
            .linkAt(0, 1, 4, false)
            .linkAt(5, 1, 4, true)
            .linkAt(10.1, 1, 2, false)
            .run(air)
            .measured();

    assertThat(air.aodv(Rrep.class))
        .extracting(sent -> sent.message().sequence().value())
        .containsOnly((int) edge, (int) (edge + 1));
    assertThat(measured.data().delivered()).isEqualTo(99);
  }

  @Test
  void aBlackHoleBesideThePathTakesItsData() {
    Findings findings =
        Lab.edges(0, 1, 1, 2, 2, 3, 0, 4).attacker(4, "black-hole").flow(0, 3, 1, 26, 4, 100).run();

    assertThat(findings.measured().data().dropped()).containsEntry("attack", 100L);
    assertThat(findings.adversaries().get(0).actions()).isEqualTo(101);
  }

  @Test
  void aGreyHoleDropsItsShare() {
    Findings findings =
        Lab.chain(3).attacker(1, "grey-hole", "drop", 0.3).flow(0, 2, 1, 26, 40, 100).run();

    assertThat(findings.measured().data().dropped().get("attack")).isBetween(255L, 345L);
  }

  @Test
  void anAttackerThatNeverStartsLeavesNoTraceButAWarning() {
    Findings plain = Lab.grid(4, 4, 170).flow(0, 15, 1, 26, 4, 100).run();
    Findings dormant =
        Lab.grid(4, 4, 170).flow(0, 15, 1, 26, 4, 100).attackerFrom(30, 5, "black-hole").run();

    assertThat(dormant.measured()).isEqualTo(plain.measured());
    assertThat(dormant.warnings()).singleElement().asString().contains("attacker 5", "never acted");
  }
}
