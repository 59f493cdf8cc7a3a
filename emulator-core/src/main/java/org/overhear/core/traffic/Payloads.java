package org.overhear.core.traffic;

import org.overhear.core.observe.DataPacket;
import org.overhear.core.spec.Addresses;
import org.overhear.core.spec.Flow;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.ip.Udp;
import org.overhear.wire.ip.UdpCodec;

/**
 * What an application sends: UDP to the discard port, cut off or padded to the flow's size.
 *
 * <pre>
 * byte 0        4      8          16
 *      | "OVHR" | flow | sequence | zeros
 * </pre>
 */
final class Payloads {
  static final int TTL = 64;

  private static final int DISCARD_PORT = 9;
  private static final int MAGIC = 0x4F56_4852;
  private static final int HEADER_LENGTH = 16;

  private Payloads() {}

  static Packet packet(Flow flow, DataPacket data, int identification) {
    return new Packet(
        Addresses.of(flow.from()),
        Addresses.of(flow.to()),
        Packet.UDP,
        TTL,
        0,
        identification,
        0,
        Bytes.EMPTY,
        UdpCodec.encode(
            new Udp(DISCARD_PORT, DISCARD_PORT, payload(flow, data)),
            Addresses.of(flow.from()),
            Addresses.of(flow.to())));
  }

  static boolean isUnaltered(Packet arrived, Bytes original) {
    return UdpCodec.isFor(DISCARD_PORT, arrived) && arrived.payload().equals(original);
  }

  private static Bytes payload(Flow flow, DataPacket data) {
    int length = Math.max(HEADER_LENGTH, flow.size());
    return Bytes.build(
            length,
            out ->
                out.writeInt(MAGIC)
                    .writeInt(data.flow())
                    .writeLong(data.sequence())
                    .writerIndex(length))
        .slice(0, flow.size());
  }
}
