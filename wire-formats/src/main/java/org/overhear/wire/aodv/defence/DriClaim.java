package org.overhear.wire.aodv.defence;

import java.util.Optional;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.aodv.Extensible;
import org.overhear.wire.aodv.Extension;

/**
 * Who made a RREP, its next hop, and its DRI entry for that. A destination names itself twice.
 *
 * <pre>
 * byte 0    1   2         6          10      11
 *      | 38 | 9 | replier | next hop | entry |
 * </pre>
 */
public record DriClaim(Address replier, Address nextHop, DriEntry entry) {
  public static final int TYPE = 38;

  /** The field in a message, if it is there and well formed. */
  public static Optional<DriClaim> of(Extensible<?> message) {
    return Fields.read(message, TYPE, DriClaim::decode);
  }

  /** Decodes what follows the type and length, or throws {@code MalformedPacket}. */
  public static DriClaim decode(Bytes in) {
    Fields.requireExactly(in, 9, "a DRI claim");
    return new DriClaim(in.address(0), in.address(4), DriEntry.decode(in, 8));
  }

  public Extension encode() {
    return new Extension(
        TYPE,
        Bytes.build(
            9,
            out -> out.writeInt(replier.bits()).writeInt(nextHop.bits()).writeByte(entry.bits())));
  }
}
