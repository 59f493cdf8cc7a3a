package org.overhear.wire.aodv.defence;

import java.util.List;
import java.util.Optional;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.aodv.CustomMessage;

/**
 * FRp: a witness's DRI entries for the suspect and for its own next hop. It retraces the FRq.
 *
 * <pre>
 * byte 0    1    5        9         13         17              18               19
 *      | 33 | id | source | witness | next hop | suspect entry | next hop entry | reliable nodes
 * </pre>
 *
 * @param nextHop 0.0.0.0 if the witness has no route
 * @param reliable empty unless tables are shared
 */
public record FurtherReply(
    int id,
    Address source,
    Address witness,
    Address nextHop,
    DriEntry suspectEntry,
    DriEntry nextHopEntry,
    List<Address> reliable) {
  public static final int TYPE = 33;

  public FurtherReply {
    reliable = List.copyOf(reliable);
  }

  /** The contents of a message, if it is of this type and well formed. */
  public static Optional<FurtherReply> of(CustomMessage message) {
    return Fields.read(message, TYPE, FurtherReply::decode);
  }

  /** Decodes what follows the type, or throws {@code MalformedPacket}. */
  public static FurtherReply decode(Bytes in) {
    MalformedPacket.requireLength(in, 18, "FRp");
    return new FurtherReply(
        in.i32(0),
        in.address(4),
        in.address(8),
        in.address(12),
        DriEntry.decode(in, 16),
        DriEntry.decode(in, 17),
        Fields.addresses(in, 18, "FRp"));
  }

  public CustomMessage encode() {
    return new CustomMessage(
        TYPE,
        Bytes.build(
            18,
            out -> {
              Fields.write(out.writeInt(id), List.of(source, witness, nextHop));
              out.writeByte(suspectEntry.bits()).writeByte(nextHopEntry.bits());
              Fields.write(out, reliable);
            }));
  }
}
