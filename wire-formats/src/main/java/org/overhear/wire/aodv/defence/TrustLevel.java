package org.overhear.wire.aodv.defence;

import java.util.Optional;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.aodv.Extensible;
import org.overhear.wire.aodv.Extension;

/**
 * The trust table's field in a RREP. The replier's address tells its neighbour to set the level.
 *
 * <pre>
 * byte 0    1   2       3         7
 *      | 34 | 5 | level | replier |
 * </pre>
 */
public record TrustLevel(int level, Address replier) {
  public static final int TYPE = 34;
  public static final int UNTRUSTED = 0;
  public static final int TRUSTED_RELAY = 1;
  public static final int DESTINATION = 2;

  /** The field in a message, if it is there and well formed. */
  public static Optional<TrustLevel> of(Extensible<?> message) {
    return Fields.read(message, TYPE, TrustLevel::decode);
  }

  /** Decodes what follows the type and length, or throws {@code MalformedPacket}. */
  public static TrustLevel decode(Bytes in) {
    Fields.requireExactly(in, 5, "a trust level");
    return new TrustLevel(Fields.atMost(DESTINATION, in, 0, "a trust level"), in.address(1));
  }

  public Extension encode() {
    return new Extension(
        TYPE, Bytes.build(5, out -> out.writeByte(level).writeInt(replier.bits())));
  }
}
