package org.overhear.wire.aodv.defence;

import java.util.List;
import java.util.Optional;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.aodv.Extensible;
import org.overhear.wire.aodv.Extension;

/**
 * The nodes that the originator of a RREQ has lately blacklisted.
 *
 * <pre>
 * byte 0    1    2      6
 *      | 35 | 4n | node | more nodes
 * </pre>
 */
public record BlacklistField(List<Address> nodes) {
  public static final int TYPE = 35;
  public static final int MAX_NODES = 63;

  public BlacklistField {
    nodes = List.copyOf(nodes);
  }

  /** The field in a message, if it is there and well formed. */
  public static Optional<BlacklistField> of(Extensible<?> message) {
    return Fields.read(message, TYPE, BlacklistField::decode);
  }

  /** Decodes what follows the type and length, or throws {@code MalformedPacket}. */
  public static BlacklistField decode(Bytes in) {
    MalformedPacket.requireLength(in, 4, "a blacklist");
    return new BlacklistField(Fields.addresses(in, 0, "a blacklist"));
  }

  public Extension encode() {
    return new Extension(TYPE, Bytes.build(4 * nodes.size(), out -> Fields.write(out, nodes)));
  }
}
