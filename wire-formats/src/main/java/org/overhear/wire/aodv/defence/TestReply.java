package org.overhear.wire.aodv.defence;

import java.util.Optional;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.aodv.CustomMessage;

/**
 * TRREP: the RREQs that a suspect received and forwarded, and the RREPs that it made.
 *
 * <pre>
 * byte 0    1         5          9           13        17
 *      | 36 | suspect | received | forwarded | replies |
 * </pre>
 */
public record TestReply(Address suspect, long received, long forwarded, long replies) {
  public static final int TYPE = 36;

  /** The contents of a message, if it is of this type and well formed. */
  public static Optional<TestReply> of(CustomMessage message) {
    return Fields.read(message, TYPE, TestReply::decode);
  }

  /** Decodes what follows the type, or throws {@code MalformedPacket}. */
  public static TestReply decode(Bytes in) {
    Fields.requireExactly(in, 16, "TRREP");
    return new TestReply(in.address(0), in.u32(4), in.u32(8), in.u32(12));
  }

  public CustomMessage encode() {
    return new CustomMessage(
        TYPE,
        Bytes.build(
            16,
            out ->
                out.writeInt(suspect.bits())
                    .writeInt((int) received)
                    .writeInt((int) forwarded)
                    .writeInt((int) replies)));
  }
}
