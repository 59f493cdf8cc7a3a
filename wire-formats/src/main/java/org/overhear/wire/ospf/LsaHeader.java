package org.overhear.wire.ospf;

import io.netty.buffer.ByteBuf;
import org.overhear.wire.Bytes;

/**
 * One instance of an LSA, RFC 2328 §A.4.1.
 *
 * <pre>
 * byte 0     2         3      4    8            12         16         18       20
 *      | age | options | type | id | advertiser | sequence | checksum | length |
 * </pre>
 *
 * @param age seconds
 * @param length of the whole LSA
 */
public record LsaHeader(int age, int options, LsaKey key, int sequence, int checksum, int length) {
  public static final int LENGTH = 20;

  /** RFC 2328 appendix B. An LSA of this age is being withdrawn. */
  public static final int MAX_AGE = 3600;

  /** RFC 2328 §12.1.6. Sequence numbers are signed. */
  public static final int INITIAL_SEQUENCE = Integer.MIN_VALUE + 1;

  private static final int MAX_AGE_DIFFERENCE = 900;

  public boolean isMaxAge() {
    return age >= MAX_AGE;
  }

  public LsaHeader withAge(int newAge) {
    return newAge == age ? this : new LsaHeader(newAge, options, key, sequence, checksum, length);
  }

  /** RFC 2328 §13.1. Positive if this instance is the more recent, and 0 if they are the same. */
  public int compareRecency(LsaHeader other) {
    if (sequence != other.sequence) {
      return Integer.compare(sequence, other.sequence);
    }
    if (checksum != other.checksum) {
      return Integer.compare(checksum, other.checksum);
    }
    if (isMaxAge() || other.isMaxAge()) {
      return Boolean.compare(isMaxAge(), other.isMaxAge());
    }
    return Math.abs(age - other.age) > MAX_AGE_DIFFERENCE ? Integer.compare(other.age, age) : 0;
  }

  static LsaHeader read(Bytes in, int at) {
    return new LsaHeader(
        in.u16(at),
        in.u8(at + 2),
        new LsaKey(in.u8(at + 3), in.address(at + 4), in.address(at + 8)),
        in.i32(at + 12),
        in.u16(at + 16),
        in.u16(at + 18));
  }

  void writeTo(ByteBuf out) {
    out.writeShort(age).writeByte(options).writeByte(key.type());
    out.writeInt(key.id().bits()).writeInt(key.advertiser().bits());
    out.writeInt(sequence).writeShort(checksum).writeShort(length);
  }
}
