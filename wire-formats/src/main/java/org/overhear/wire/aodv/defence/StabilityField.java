package org.overhear.wire.aodv.defence;

import java.util.Optional;
import org.overhear.wire.Bytes;
import org.overhear.wire.aodv.Extensible;
import org.overhear.wire.aodv.Extension;

/**
 * Counts of hellos along a route: their sum in a RREQ, and their average in a RREP.
 *
 * <pre>
 * byte 0    1   2           6
 *      | 32 | 4 | stability |
 * </pre>
 */
public record StabilityField(long stability) {
  public static final int TYPE = 32;
  public static final long MAX = 0xFFFF_FFFFL;

  /** The field in a message, if it is there and well formed. */
  public static Optional<StabilityField> of(Extensible<?> message) {
    return Fields.read(message, TYPE, StabilityField::decode);
  }

  /** Decodes what follows the type and length, or throws {@code MalformedPacket}. */
  public static StabilityField decode(Bytes in) {
    Fields.requireExactly(in, 4, "a stability field");
    return new StabilityField(in.u32(0));
  }

  public Extension encode() {
    return new Extension(TYPE, Bytes.build(4, out -> out.writeInt((int) stability)));
  }
}
