package org.overhear.protocols.rip.defence.tree;

import org.overhear.wire.Address;
import org.overhear.wire.Packet;
import org.overhear.wire.ip.UdpCodec;

/** What tells one datagram from all others. The checksum tells apart those of different boots. */
public record Datagram(Address source, int identification, int checksum) {
  /** The identity of a whole UDP datagram. */
  public static Datagram of(Packet packet) {
    return new Datagram(
        packet.source(), packet.identification(), packet.payload().u16(UdpCodec.CHECKSUM_OFFSET));
  }
}
