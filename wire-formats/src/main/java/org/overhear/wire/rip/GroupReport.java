package org.overhear.wire.rip;

import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;

/**
 * The IGMPv2 report, RFC 2236 §2, by which a router says that it listens to RIP's group.
 *
 * <pre>
 * byte 0      1   2          4           8
 *      | 0x16 | 0 | checksum | 224.0.0.9 |
 * </pre>
 */
public final class GroupReport {
  public static final int PROTOCOL = 2;
  public static final Bytes BYTES = Bytes.fromHex("16 00 09f6 e0000009");

  private GroupReport() {}

  public static boolean isIn(Packet packet) {
    return packet.protocol() == PROTOCOL && packet.payload().equals(BYTES);
  }
}
