package org.overhear.wire.aodv.defence;

import java.util.List;
import java.util.Optional;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.aodv.CustomMessage;

/**
 * Floods the black holes that a source has found.
 *
 * <pre>
 * byte 0    1    5        9            13
 *      | 34 | id | source | black hole | more black holes
 * </pre>
 */
public record BlackHoleAlarm(int id, Address source, List<Address> blackHoles) {
  public static final int TYPE = 34;

  public BlackHoleAlarm {
    blackHoles = List.copyOf(blackHoles);
  }

  /** The contents of a message, if it is of this type and well formed. */
  public static Optional<BlackHoleAlarm> of(CustomMessage message) {
    return Fields.read(message, TYPE, BlackHoleAlarm::decode);
  }

  /** Decodes what follows the type, or throws {@code MalformedPacket}. */
  public static BlackHoleAlarm decode(Bytes in) {
    MalformedPacket.requireLength(in, 12, "a black-hole alarm");
    return new BlackHoleAlarm(
        in.i32(0), in.address(4), Fields.addresses(in, 8, "a black-hole alarm"));
  }

  public CustomMessage encode() {
    return new CustomMessage(
        TYPE,
        Bytes.build(16, out -> Fields.write(out.writeInt(id).writeInt(source.bits()), blackHoles)));
  }
}
