package org.overhear.wire.aodv.defence;

import java.util.Optional;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.aodv.Extensible;
import org.overhear.wire.aodv.Extension;

/**
 * Marks a RREP as forged, and names the node that it came from.
 *
 * <pre>
 * byte 0    1   2         6
 *      | 36 | 4 | suspect |
 * </pre>
 */
public record DoNotConsider(Address suspect) {
  public static final int TYPE = 36;

  /** The field in a message, if it is there and well formed. */
  public static Optional<DoNotConsider> of(Extensible<?> message) {
    return Fields.read(message, TYPE, DoNotConsider::decode);
  }

  /** Decodes what follows the type and length, or throws {@code MalformedPacket}. */
  public static DoNotConsider decode(Bytes in) {
    Fields.requireExactly(in, 4, "a DO_NOT_CONSIDER mark");
    return new DoNotConsider(in.address(0));
  }

  public Extension encode() {
    return new Extension(TYPE, Bytes.build(4, out -> out.writeInt(suspect.bits())));
  }
}
