package org.overhear.protocols.linkstate.attack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.overhear.protocols.Lab.seconds;
import static org.overhear.protocols.linkstate.Networks.delivery;
import static org.overhear.protocols.linkstate.Networks.excluded;
import static org.overhear.protocols.linkstate.Networks.weighted;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.overhear.core.node.LinkProfile;
import org.overhear.protocols.Lab;
import org.overhear.protocols.run.Findings;

/** Each attack of the paper's §3.1 and §4.5: its harm, and what {@code monitor} makes of it. */
class AttacksTest {
  /** Node 0 sends to node 1. The graph is given as the two ends and the cost of each link. */
  private static Lab network(int... links) {
    return weighted(links).duration(70).flow(0, 1, 15, 65, 4, 100);
  }

  /** The best way is through 2, and the other through 3 and 4. */
  private static Lab twoWays() {
    return network(0, 2, 1, 2, 1, 1, 0, 3, 1, 3, 4, 1, 4, 1, 1);
  }

  /** The honest way through 2 costs 6, and the way through 3 costs 1 + 10. */
  private static Lab dearBypass() {
    return network(0, 2, 3, 2, 1, 3, 0, 3, 1, 3, 1, 10);
  }

  /** A chain 0-2-3-4-1, with 5 beside its start and 6 beside its end. */
  private static Lab chainWithSpurs() {
    return network(0, 2, 1, 2, 3, 1, 3, 4, 1, 4, 1, 1, 0, 5, 1, 6, 1, 1);
  }

  private static Findings monitored(Lab lab) {
    Findings findings = lab.defence("monitor", "n", 20).run();
    assertThat(findings.detection().falselyAccused()).isZero();
    return findings;
  }

  private static void assertHarmlessUnderMonitor(Supplier<Lab> attacked) {
    assertThat(delivery(attacked.get().run())).isLessThan(0.5);
    Findings defended = monitored(attacked.get());
    assertThat(delivery(defended)).isEqualTo(1);
    assertThat(excluded(defended)).isEmpty();
  }

  private static void assertExcludedUnderMonitor(Supplier<Lab> attacked, String... links) {
    assertThat(delivery(attacked.get().run())).isLessThan(0.65);
    Findings defended = monitored(attacked.get());
    assertThat(delivery(defended)).isGreaterThan(0.9);
    assertThat(excluded(defended)).containsExactlyInAnyOrder(links);
  }

  @Test
  void anUnderstatedCostYieldsToTheWorseReport() {
    assertHarmlessUnderMonitor(() -> dearBypass().attacker(3, "link-cost-lie"));
    assertThat(
            delivery(
                dearBypass()
                    .attacker(3, "link-cost-lie")
                    .defence("monitor", "worse-cost", false)
                    .run()))
        .isZero();
  }

  @Test
  void aRewrittenLsaFailsItsSignature() {
    Supplier<Lab> attacked =
        () -> dearBypass().attacker(3, "link-cost-lie", "claim", 1.0, "forge", true);
    assertHarmlessUnderMonitor(attacked);
    assertThat(delivery(attacked.get().defence("monitor", "signed-links", false).run()))
        .isLessThan(0.5);
  }

  @Test
  void twoAccomplicesWhoAgreeOnACostDefeatTheWorseOfTwoRule() {
    Supplier<Lab> attacked =
        () ->
            network(0, 2, 3, 2, 1, 3, 0, 3, 1, 3, 4, 10, 4, 1, 1)
                .attacker(3, "link-cost-lie", "drop", 0.0)
                .attacker(4, "link-cost-lie", "drop", 0.0);
    assertThat(attacked.get().run().measured().flows().get(0).meanHops()).isEqualTo(3);
    Findings defended = monitored(attacked.get());
    assertThat(defended.measured().flows().get(0).meanHops()).isEqualTo(3);
    assertThat(excluded(defended)).isEmpty();
  }

  @Test
  void linksToDistantNodesAreNotBelieved() {
    assertHarmlessUnderMonitor(() -> chainWithSpurs().attacker(5, "false-location"));
    assertHarmlessUnderMonitor(() -> chainWithSpurs().attacker(5, "sinkhole"));
  }

  @Test
  void theTwoWayCheckOfOspfAlsoStopsASinkhole() {
    Lab lab =
        chainWithSpurs().protocol("link-state", "two-way-check", true).attacker(5, "sinkhole");
    assertThat(delivery(lab.run())).isEqualTo(1);
  }

  @Test
  void aDropperLosesItsLinkToItsWatcher() {
    assertExcludedUnderMonitor(() -> twoWays().attacker(2, "black-hole"), "0-2");
    assertExcludedUnderMonitor(() -> twoWays().attacker(2, "grey-hole"), "0-2");
  }

  @Test
  void aTampererIsCaughtAtItsFirstPacket() {
    assertExcludedUnderMonitor(() -> twoWays().attacker(2, "tamper"), "0-2", "1-2");
    assertThat(monitored(twoWays().attacker(2, "tamper")).adversaries().get(0).actions())
        .isEqualTo(1);
  }

  @Test
  void aWormholeLosesTheLinkToItsEntrance() {
    assertExcludedUnderMonitor(
        () -> chainWithSpurs().attacker(5, "wormhole").attacker(6, "wormhole"), "0-5");
  }

  @Test
  void aDetourToAnAccompliceIsOverheard() {
    Supplier<Lab> attacked =
        () ->
            network(0, 2, 1, 2, 1, 1, 0, 3, 1, 3, 4, 1, 4, 1, 1, 2, 5, 1)
                .attacker(2, "colluding-detour")
                .attacker(5, "colluding-detour");
    assertThat(attacked.get().run().measured().flows().get(0).meanHops()).isEqualTo(4);
    Findings defended = monitored(attacked.get());
    assertThat(excluded(defended)).containsExactlyInAnyOrder("0-2", "1-2");
    assertThat(defended.detection().accusations())
        .allMatch(each -> each.reason().contains("off the route"));
    assertThat(delivery(defended)).isEqualTo(1);
  }

  /** The paper's Figure 7: S, A, M1, M2 and D are 0, 2, 3, 4 and 1. */
  private static Lab colluders() {
    return network(0, 2, 1, 2, 3, 1, 3, 4, 1, 4, 1, 1, 0, 5, 3, 5, 1, 3)
        .link(LinkProfile.DEFAULT.withMac(LinkProfile.Mac.IDEAL).withRts(true))
        .attacker(3, "colluding-drop")
        .attacker(4, "colluding-drop");
  }

  @Test
  void aFakedProofIsContradictedByTheDestination() {
    assertExcludedUnderMonitor(AttacksTest::colluders, "1-4");
    assertThat(delivery(colluders().defence("monitor", "n", 20, "proofs", false).run())).isZero();
  }

  @Test
  void aPacketHeldWhileLaterOnesPassGivesTheHolderAway() {
    assertThat(twoWays().attacker(2, "delay").run().measured().data().delay().mean())
        .isGreaterThan(800);
    Findings defended = twoWays().attacker(2, "delay").defence("monitor").run();
    assertThat(excluded(defended)).containsExactly("0-2");
    assertThat(defended.measured().data().delay().mean()).isLessThan(100);
    assertThat(excluded(twoWays().attacker(2, "delay").defence("monitor", "fifo", false).run()))
        .isEmpty();
  }

  @Test
  void replayedHellosAndDataAreRefused() {
    assertThat(twoWays().attacker(2, "replay").run().measured().data().duplicates())
        .isGreaterThan(100);
    Findings defended = monitored(twoWays().attacker(2, "replay"));
    assertThat(defended.measured().data().duplicates()).isZero();
    assertThat(defended.measured().counters()).containsKeys("hellos.replayed", "data.replayed");
    assertThat(delivery(defended)).isEqualTo(1);
  }

  @Test
  void aSlandererCutsOnlyItsOwnLinks() {
    Findings defended = monitored(twoWays().attacker(2, "slander"));
    assertThat(excluded(defended)).allMatch(link -> link.contains("2")).contains("0-2", "1-2");
    assertThat(defended.measured().counters()).containsKey("lsas.forged");
    assertThat(delivery(defended)).isEqualTo(1);
  }

  @Test
  void probationKeepsNewIdentitiesOffTheRoutes() {
    assertThat(delivery(twoWays().attacker(2, "sybil").run())).isZero();
    Findings unguarded =
        twoWays().attacker(2, "sybil").defence("monitor", "n", 20, "probation", seconds(0)).run();
    assertThat(excluded(unguarded)).as("it rejoins under new names").hasSizeGreaterThan(3);
    assertThat(delivery(unguarded)).isLessThan(0.7);
    assertExcludedUnderMonitor(() -> twoWays().attacker(2, "sybil").duration(60), "0-2");
  }
}
