package org.overhear.core.actor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.overhear.core.node.Hop;
import org.overhear.core.spec.Addresses;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.ip.Fragments;

class ReassemblyTest {
  private final Reassembly reassembly = new Reassembly(new Reassembly.Joined());

  private static Packet datagram(int id) {
    return new Packet(
        Addresses.of(0),
        Addresses.of(1),
        Packet.UDP,
        9,
        0,
        id,
        0,
        Bytes.EMPTY,
        Bytes.fromHex(("0" + id).repeat(24)));
  }

  private Packet add(int id, int piece, long seconds) {
    List<Packet> pieces = Fragments.split(datagram(id), 28);
    Hop whole =
        reassembly.add(
            new Hop(Addresses.of(0), Addresses.of(1), pieces.get(piece)), seconds * 1_000_000_000);
    return whole == null ? null : whole.packet();
  }

  @Test
  void twoDatagramsInOneNeighboursNameMayInterleave() {
    for (int piece = 0; piece < 2; piece++) {
      assertThat(add(1, piece, 0)).isNull();
      assertThat(add(2, piece, 0)).isNull();
    }
    assertThat(add(1, 2, 0)).isEqualTo(datagram(1));
    assertThat(add(2, 2, 0)).isEqualTo(datagram(2));
  }

  @Test
  void aGapOrALongPauseLosesTheDatagram() {
    add(1, 0, 0);
    assertThat(add(1, 2, 0)).isNull();
    add(2, 0, 0);
    add(2, 1, 0);
    assertThat(add(2, 2, 6)).isNull();
  }
}
