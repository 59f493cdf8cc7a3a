package org.overhear.wire.aodv.hardened;

import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.aodv.CustomMessage;

/**
 * A relay tells a source that it gave a packet to the suspect, and did not hear it passed on. It is
 * not signed, because a signature would not make it true.
 *
 * <pre>
 * byte 0    1        5             9        17        21
 *      | 65 | source | destination | number | suspect |
 * </pre>
 */
public record Complaint(Address source, Address destination, long number, Address suspect) {
  public static final int TYPE = 65;

  private static final int BODY_LENGTH = 20;

  public CustomMessage encode() {
    return new CustomMessage(
        TYPE,
        Bytes.build(
            BODY_LENGTH,
            out ->
                out.writeInt(source.bits())
                    .writeInt(destination.bits())
                    .writeLong(number)
                    .writeInt(suspect.bits())));
  }

  public static Complaint decode(Bytes body) {
    if (body.length() != BODY_LENGTH) {
      throw new MalformedPacket("a complaint has 20 bytes after its type, not " + body.length(), 0);
    }
    return new Complaint(body.address(0), body.address(4), body.i64(8), body.address(16));
  }
}
