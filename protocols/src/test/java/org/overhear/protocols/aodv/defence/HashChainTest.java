package org.overhear.protocols.aodv.defence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.overhear.core.agent.RouteView;
import org.overhear.core.spec.Addresses;
import org.overhear.crypto.CryptoSettings;
import org.overhear.crypto.KeyAuthority;
import org.overhear.protocols.Air;
import org.overhear.protocols.Lab;
import org.overhear.protocols.aodv.Arena;
import org.overhear.protocols.run.Findings;
import org.overhear.protocols.run.Run;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.SequenceNumber;

class HashChainTest {
  private static final Address OWNER = Addresses.of(0);
  private static final SequenceNumber SEVEN = new SequenceNumber(7);

  private final KeyAuthority authority =
      new KeyAuthority(CryptoSettings.DEFAULT, 1, member -> true);

  private ChainProofs proofsOf(int node) {
    Address address = Addresses.of(node);
    return new ChainProofs(
        authority.keyring(address.bits(), nanos -> {}), address, 35, Long.MAX_VALUE);
  }

  @Test
  void anElementProvesOneClaimAndGivesOnlyWorseOnes() {
    Bytes element = proofsOf(0).prove(OWNER, SEVEN, 3).orElseThrow();
    ChainProofs relay = proofsOf(1);
    assertThat(relay.verify(OWNER, SEVEN, 2, element)).isFalse();
    assertThat(relay.verify(OWNER, SEVEN.plus(1), 3, element)).isFalse();
    assertThat(relay.verify(OWNER, SEVEN.plus(ChainProofs.NUMBERS), 3, element)).isFalse();
    assertThat(relay.verify(Addresses.of(2), SEVEN, 3, element)).isFalse();
    assertThat(relay.verify(OWNER, SEVEN, 3, element)).isTrue();
    assertThat(relay.prove(OWNER, SEVEN, 2)).isEmpty();
    assertThat(relay.provableHops(OWNER, SEVEN, 1)).isEqualTo(3);
    assertThat(proofsOf(2).verify(OWNER, SEVEN, 4, relay.prove(OWNER, SEVEN, 4).orElseThrow()))
        .isTrue();
  }

  @Test
  void aForwarderCanStillPassAHopCountOnUnchanged() {
    Lab lab =
        Lab.chain(5)
            .flow(0, 4, 1, 5, 2, 64)
            .defence("hash-chain")
            .attacker(2, "hop-count-cut", "drop", 0.0);
    try (Run run = lab.start()) {
      run.emulation().advanceTo(Lab.nanos(4));
      assertThat(run.emulation().routes(0))
          .contains(new RouteView(Addresses.of(4), Addresses.of(1), 3));
    }
  }

  @Test
  void aNodeMovesToItsNextChainAndFallsSilentAfterItsLast() {
    Supplier<Lab> nearTheEnd =
        () ->
            Lab.chain(3)
                .protocol("aodv", "initial-sequence", ChainProofs.NUMBERS - 1)
                .flow(0, 2, 1, 5, 2, 64);
    assertThat(Arena.delivery(nearTheEnd.get().defence("hash-chain", "chains", 2))).isOne();
    Findings exhausted = nearTheEnd.get().defence("hash-chain", "chains", 1).run();
    assertThat(Arena.delivery(exhausted)).isZero();
    assertThat(exhausted.measured().counters()).containsKey("unproven-messages");
  }

  @Test
  void aRequestCannotBurnItsDestinationsChain() {
    Air air = new Air();
    Lab.chain(2)
        .defence("hash-chain")
        .attacker(0, "sequence-wrap", "victims", List.of(Addresses.of(1)))
        .run(air);
    assertThat(air.aodv(Rrep.class))
        .isNotEmpty()
        .allMatch(
            each ->
                Integer.toUnsignedLong(each.message().sequence().value())
                    <= air.aodv(Rreq.class).size());
  }
}
