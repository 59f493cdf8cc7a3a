package org.overhear.wire.aodv.defence;

import java.util.Optional;
import org.overhear.wire.Bytes;
import org.overhear.wire.aodv.Extensible;
import org.overhear.wire.aodv.Extension;

/**
 * Proves the sequence number and hop count of a RREQ's originator or a RREP's destination.
 *
 * <pre>
 * byte 0    1    2         18
 *      | 37 | 16 | element |
 * </pre>
 */
public record ChainElement(Bytes element) {
  public static final int TYPE = 37;
  private static final int LENGTH = 16;

  /** The field in a message, if it is there and well formed. */
  public static Optional<ChainElement> of(Extensible<?> message) {
    return Fields.read(message, TYPE, ChainElement::decode);
  }

  /** Decodes what follows the type and length, or throws {@code MalformedPacket}. */
  public static ChainElement decode(Bytes in) {
    Fields.requireExactly(in, LENGTH, "a hash-chain element");
    return new ChainElement(in);
  }

  public Extension encode() {
    return new Extension(TYPE, element);
  }
}
