package org.overhear.protocols.attack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.overhear.core.metrics.Measurements;
import org.overhear.protocols.Air;
import org.overhear.protocols.Lab;
import org.overhear.protocols.run.Findings;
import org.overhear.wire.ip.UdpCodec;

class DataAttacksTest {
  private static final int PACKETS = 100;

  private static Lab line(int nodes) {
    return Lab.chain(nodes).flow(0, nodes - 1, 1, 21, 5, 64).duration(40);
  }

  @Test
  void delayHoldsHalfOfTheDataAndLosesNone() {
    Findings found = line(3).attacker(1, "delay").run();
    long held = found.adversaries().get(0).actions();
    Measurements.Data data = found.measured().data();
    assertThat(held).isBetween(35L, 65L);
    assertThat(data.delivered()).isEqualTo(PACKETS);
    assertThat(data.delay().mean()).isCloseTo(2000.0 * held / PACKETS, within(20.0));
  }

  @Test
  void tamperedDataArrivesWithGoodChecksumsAndIsNotCounted() {
    Air air = new Air();
    Findings found = line(3).attacker(1, "tamper").run(air);
    long altered = found.adversaries().get(0).actions();
    assertThat(altered).isBetween(35L, 65L);
    assertThat(found.measured().data().dropped()).containsEntry("tampered", altered);
    assertThat(found.measured().data().delivered()).isEqualTo(PACKETS - altered);
    assertThat(air.frames)
        .filteredOn(sent -> sent.frame().hop() != null)
        .allMatch(sent -> UdpCodec.hasGoodChecksum(sent.frame().hop().packet()));
  }

  @Test
  void oneTampererDoesNotUndoAnother() {
    Findings found =
        line(4).attacker(1, "tamper", "share", 1.0).attacker(2, "tamper", "share", 1.0).run();
    assertThat(found.measured().data().delivered()).isZero();
  }

  @Test
  void bystandersReplayEachPacketOnceAndNotEachOther() {
    Findings found =
        Lab.edges(0, 1, 0, 2, 1, 2, 0, 3, 1, 3, 2, 3)
            .flow(0, 1, 1, 21, 5, 64)
            .duration(60)
            .attacker(2, "replay")
            .attacker(3, "replay")
            .run();
    assertThat(found.measured().data().duplicates()).isBetween(PACKETS + 1L, 2L * PACKETS);
  }

  @Test
  void aRelayReplaysWhatItForwarded() {
    assertThat(line(3).attacker(1, "replay").run().measured().data().duplicates())
        .isBetween(PACKETS - 5L, (long) PACKETS);
  }
}
