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

  // Written out because every hop of every packet looks its name up.
  @Override
  public boolean equals(Object other) {
    return other instanceof PacketName that
        && born == that.born
        && source.bits() == that.source.bits()
        && identification == that.identification
        && attempt == that.attempt;
  }

  @Override
  public int hashCode() {
    return (source.bits() * 31 + attempt) * 65_599 + identification;
  }

  static PacketName read(Fields in) {
    return new PacketName(in.address(), in.u16(), in.i64(), in.u8());
  }

  void writeTo(ByteBuf out) {
    out.writeInt(source.bits()).writeShort(identification).writeLong(born).writeByte(attempt);
  }
}
