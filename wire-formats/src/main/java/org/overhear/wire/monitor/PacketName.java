package org.overhear.wire.monitor;

import io.netty.buffer.ByteBuf;
import org.overhear.wire.Address;

/**
 * One sending of a data packet by its source.
 *
 * <pre>
 * | source 4 | identification 2 | born 8 | attempt 1 |
 * </pre>
 *
 * @param born when it was first sent
 * @param attempt how often the source has sent it before
 */
public record PacketName(Address source, int identification, long born, int attempt) {
  static final int LENGTH = 15;

  public PacketName withAttempt(int newAttempt) {
    return new PacketName(source, identification, born, newAttempt);
  }

  static PacketName read(Fields in) {
    return new PacketName(in.address(), in.u16(), in.i64(), in.u8());
  }

  void writeTo(ByteBuf out) {
    out.writeInt(source.bits()).writeShort(identification).writeLong(born).writeByte(attempt);
  }
}
