package org.overhear.wire.aodv.hardened;

import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.aodv.CustomMessage;

/**
 * A destination's word for which of the latest 64 transmissions arrived.
 *
 * <pre>
 * byte 0    1        5             9         17        25    33
 *      | 64 | source | destination | highest | arrived | tag |
 * </pre>
 *
 * @param arrived bit i, from the least significant, stands for the number {@code highest - i}
 * @param tag the first 8 bytes of an HMAC under the key of source and destination
 */
public record Receipt(Address source, Address destination, long highest, long arrived, long tag) {
  public static final int TYPE = 64;

  private static final int BODY_LENGTH = 32;

  public boolean covers(long number) {
    return number <= highest
        && highest - number < Long.SIZE
        && (arrived >>> (highest - number) & 1) == 1;
  }

  public Receipt withTag(long newTag) {
    return new Receipt(source, destination, highest, arrived, newTag);
  }

  public CustomMessage encode() {
    return new CustomMessage(
        TYPE,
        Bytes.build(
            BODY_LENGTH,
            out ->
                out.writeInt(source.bits())
                    .writeInt(destination.bits())
                    .writeLong(highest)
                    .writeLong(arrived)
                    .writeLong(tag)));
  }

  public static Receipt decode(Bytes body) {
    if (body.length() != BODY_LENGTH) {
      throw new MalformedPacket("a receipt has 32 bytes after its type, not " + body.length(), 0);
    }
    return new Receipt(body.address(0), body.address(4), body.i64(8), body.i64(16), body.i64(24));
  }
}
