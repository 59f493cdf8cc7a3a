package org.overhear.wire.aodv.hardened;

import java.util.Optional;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;

/**
 * An IPv4 option on data, of the type that RFC 4727 gives to experiments.
 *
 * <pre>
 * byte 0     1    2        8         9     12    20
 *      | 158 | 20 | number | attempt | age | tag |
 * </pre>
 *
 * @param number counts a source's transmissions to one destination
 * @param attempt how often this packet was sent before
 * @param age how far back the number of its first transmission lies
 * @param tag the first 8 bytes of an HMAC under the key of source and destination
 */
public record DataStamp(long number, int attempt, int age, long tag) {
  public static final int LENGTH = 20;

  public static final int TYPE = 158;

  /** The number that all transmissions of this packet have in common. */
  public long firstNumber() {
    return number - age;
  }

  public DataStamp withTag(long newTag) {
    return new DataStamp(number, attempt, age, newTag);
  }

  public Bytes encode() {
    return Bytes.build(
        LENGTH,
        out ->
            out.writeByte(TYPE)
                .writeByte(LENGTH)
                .writeShort((int) (number >>> 32))
                .writeInt((int) number)
                .writeByte(attempt)
                .writeMedium(age)
                .writeLong(tag));
  }

  /** A datagram with a stamp, or with nothing, as its options. */
  public static Packet withOptions(Packet data, Bytes options) {
    return new Packet(
        data.source(),
        data.destination(),
        data.protocol(),
        data.ttl(),
        data.typeOfService(),
        data.identification(),
        data.fragmentation(),
        options,
        data.payload());
  }

  /** The stamp, if that is what a datagram's options are. */
  public static Optional<DataStamp> decode(Bytes options) {
    if (options.length() != LENGTH || options.u8(0) != TYPE || options.u8(1) != LENGTH) {
      return Optional.empty();
    }
    long number = (long) options.u16(2) << 32 | options.u32(4);
    return Optional.of(
        new DataStamp(number, options.u8(8), options.i32(8) & 0xFF_FFFF, options.i64(12)));
  }
}
