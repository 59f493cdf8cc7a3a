package org.overhear.protocols.aodv.defence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.spec.Addresses;
import org.overhear.protocols.Air;
import org.overhear.protocols.Lab;
import org.overhear.protocols.aodv.Arena;
import org.overhear.protocols.run.Findings;
import org.overhear.wire.aodv.CustomMessage;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.defence.BlackHoleAlarm;
import org.overhear.wire.aodv.defence.DriEntry;
import org.overhear.wire.aodv.defence.FurtherReply;
import org.overhear.wire.aodv.defence.FurtherRequest;

class DriTest {
  private static final int S = 0;
  private static final int B1 = 1;
  private static final int B2 = 3;
  private static final int D = 5;

  private final Air air = new Air();

  /** The paper's network: S-B1-B2 beside S-2-4-6-D, with B2 in range of 6. */
  private static Lab workedExample() {
    return Lab.edges(S, B1, B1, B2, S, 2, 2, 4, 4, 6, 6, B2, 6, D)
        .mac(LinkProfile.Mac.IDEAL)
        .flow(S, D, 3, 9, 2, 64)
        .duration(10);
  }

  @Test
  void theWorkedExampleCatchesBothBlackHoles() {
    Findings findings =
        workedExample()
            .defence("dri")
            .attacker(B1, "cooperative-black-hole")
            .attacker(B2, "cooperative-black-hole")
            .run(air);
    assertThat(
            Arena.sent(air, FurtherRequest::of).stream()
                .map(question -> List.of(question.subject(), question.witness()))
                .distinct())
        .startsWith(
            List.of(Addresses.of(B1), Addresses.of(B2)),
            List.of(Addresses.of(B2), Addresses.of(6)));
    assertThat(air.aodv(CustomMessage.class))
        .noneMatch(each -> each.node() == B1 && each.message().type() == FurtherRequest.TYPE);
    assertThat(Arena.sent(air, FurtherReply::of))
        .anyMatch(
            answer -> answer.witness().equals(Addresses.of(B2)) && answer.suspectEntry().from())
        .anyMatch(
            answer ->
                answer.witness().equals(Addresses.of(6))
                    && answer.suspectEntry().equals(DriEntry.NONE));
    assertThat(Arena.sent(air, BlackHoleAlarm::of).get(0).blackHoles())
        .containsExactly(Addresses.of(B1), Addresses.of(B2));
    assertThat(Arena.accused(findings)).containsExactlyInAnyOrder("1", "3");
    assertThat(Arena.delivery(findings)).isOne();
  }

  /** Node 4 joins a route that 1, 2 and 3 already carry, and 1 answers it. */
  private static Lab latecomer() {
    return Lab.edges(0, 1, 1, 2, 2, 3, 4, 1, 4, 5, 5, 2)
        .mac(LinkProfile.Mac.IDEAL)
        .flow(0, 3, 1, 9, 2, 64)
        .flow(4, 3, 5, 9, 2, 64)
        .duration(10);
  }

  @Test
  void whileNobodyIsReliableAnHonestRelayIsCheckedAllTheWayToTheDestination() {
    Findings findings = latecomer().defence("dri").run(air);
    assertThat(Arena.sent(air, FurtherRequest::of).stream().map(FurtherRequest::witness).distinct())
        .containsExactly(Addresses.of(2), Addresses.of(3));
    assertThat(Arena.accused(findings)).isEmpty();
    assertThat(Arena.delivery(findings)).isOne();
    assertThat(Arena.sent(air, FurtherReply::of)).allMatch(answer -> answer.reliable().isEmpty());
  }

  @Test
  void witnessesCanShareWhomTheyRelyOn() {
    latecomer().defence("dri", "share", true).run(air);
    assertThat(Arena.sent(air, FurtherReply::of).get(0).reliable())
        .containsExactly(Addresses.of(3));
  }

  @Test
  void withNoWayRoundTheSuspectOnlyTheDestinationMayAnswer() {
    Findings findings = latecomer().linkAt(0, 4, 5, false).defence("dri").run(air);
    assertThat(findings.measured().counters()).containsKey("inconclusive-checks");
    assertThat(air.aodv(Rreq.class))
        .anyMatch(each -> each.node() == 4 && each.message().has(Rreq.DESTINATION_ONLY));
    assertThat(Arena.delivery(findings)).isOne();
  }

  @Test
  void aReplyThatClaimsToBeTheDestinationsIsNeverChecked() {
    Findings findings =
        workedExample().defence("dri").attacker(B1, "stealth-black-hole", "answer", 1.0).run(air);
    assertThat(Arena.delivery(findings)).isZero();
    assertThat(Arena.sent(air, FurtherRequest::of)).isEmpty();
  }
}
