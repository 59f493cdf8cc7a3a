package org.overhear.core.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.overhear.core.metrics.Meters;
import org.overhear.core.node.Hop;
import org.overhear.core.observe.Observer;
import org.overhear.core.spec.Addresses;
import org.overhear.core.spec.Flow;
import org.overhear.core.time.Scheduler;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;

class LedgerTest {
  private final Ledger ledger =
      new Ledger(
          List.of(new Flow(0, 2, 0, 1, 1, 100)), new Scheduler(), new Meters(), new Observer() {});
  private final Custody source = new Custody(ledger, 0);
  private final Custody relay = new Custody(ledger, 1);
  private final Custody destination = new Custody(ledger, 2);
  private final Packet packet = source.originate(0);

  private void reaches(Custody node, Packet copy) {
    node.arrived(new Hop(Addresses.of(0), Addresses.of(1), copy));
  }

  @Test
  void aPacketIsInFlightUntilItsLastCopyEnds() {
    source.queued(packet);
    reaches(relay, packet);
    source.left(packet, "link-failure");
    assertThat(ledger.data().inFlight()).isOne();

    relay.dropped(packet, "attack");
    assertThat(ledger.data().inFlight()).isZero();
    assertThat(ledger.data().dropped())
        .containsEntry("attack", 1L)
        .doesNotContainKey("link-failure");
  }

  @Test
  void anAcknowledgementAfterTheDropDoesNotHideItsCause() {
    source.queued(packet);
    reaches(relay, packet);
    relay.dropped(packet, "attack");
    source.left(packet, null);

    assertThat(ledger.data().dropped()).containsEntry("attack", 1L);
  }

  @Test
  void aCopySentAgainCanStillBeDeliveredButOnlyOnce() {
    source.dropped(packet, "no-route");
    for (int i = 0; i < 2; i++) {
      reaches(destination, packet);
      destination.delivered(packet);
    }

    assertThat(ledger.data().delivered()).isOne();
    assertThat(ledger.data().duplicates()).isOne();
    assertThat(ledger.data().dropped()).containsEntry("no-route", 0L);
  }

  @Test
  void anAlteredPacketIsNotDelivered() {
    Packet altered = packet.withPayload(packet.payload().slice(0, 107).concat(Bytes.fromHex("01")));
    source.queued(packet);
    reaches(destination, altered);
    source.left(packet, null);
    destination.delivered(altered);

    assertThat(ledger.data().delivered()).isZero();
    assertThat(ledger.data().dropped()).containsEntry("tampered", 1L);
  }

  @Test
  void aHeldPacketKeepsItsIdentificationWhileOthersWrapRound() {
    for (int i = 0; i < 140_000; i++) {
      source.dropped(source.originate(0), "queue-full");
    }
    reaches(destination, packet);
    destination.delivered(packet);

    assertThat(ledger.data().delivered()).isOne();
    assertThat(ledger.data().dropped()).containsEntry("queue-full", 140_000L);
  }

  @Test
  void aNodeGoesDownWithAllThatItHolds() {
    source.queued(source.originate(0));
    source.lostAll();

    assertThat(ledger.data().dropped()).containsEntry("node-down", 2L);
  }
}
