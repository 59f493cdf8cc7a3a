package org.overhear.wire.aodv.defence;

import java.util.Optional;
import org.overhear.wire.Bytes;
import org.overhear.wire.aodv.Extensible;
import org.overhear.wire.aodv.Extension;

/**
 * The trust field of a RREP: 0 as made, and 1 once its first receiver has passed it.
 *
 * <pre>
 * byte 0    1   2       3
 *      | 33 | 1 | trust |
 * </pre>
 */
public record TrustMark(boolean trusted) {
  public static final int TYPE = 33;

  /** The field in a message, if it is there and well formed. */
  public static Optional<TrustMark> of(Extensible<?> message) {
    return Fields.read(message, TYPE, TrustMark::decode);
  }

  /** Decodes what follows the type and length, or throws {@code MalformedPacket}. */
  public static TrustMark decode(Bytes in) {
    Fields.requireExactly(in, 1, "a trust field");
    return new TrustMark(Fields.atMost(1, in, 0, "trust") == 1);
  }

  public Extension encode() {
    return new Extension(TYPE, Bytes.build(1, out -> out.writeBoolean(trusted)));
  }
}
