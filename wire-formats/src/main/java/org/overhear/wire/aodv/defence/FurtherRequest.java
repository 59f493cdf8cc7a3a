package org.overhear.wire.aodv.defence;

import java.util.List;
import java.util.Optional;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.aodv.CustomMessage;

/**
 * FRq: a source asks a witness about the last of the suspects. It floods round all of them.
 *
 * <pre>
 * byte 0    1    5        9         13            17        21
 *      | 32 | id | source | witness | destination | suspect | more suspects
 * </pre>
 */
public record FurtherRequest(
    int id, Address source, Address witness, Address destination, List<Address> suspects) {
  public static final int TYPE = 32;

  public FurtherRequest {
    suspects = List.copyOf(suspects);
  }

  /** The node that named the witness as its next hop. */
  public Address subject() {
    return suspects.get(suspects.size() - 1);
  }

  /** The contents of a message, if it is of this type and well formed. */
  public static Optional<FurtherRequest> of(CustomMessage message) {
    return Fields.read(message, TYPE, FurtherRequest::decode);
  }

  /** Decodes what follows the type, or throws {@code MalformedPacket}. */
  public static FurtherRequest decode(Bytes in) {
    MalformedPacket.requireLength(in, 20, "FRq");
    return new FurtherRequest(
        in.i32(0), in.address(4), in.address(8), in.address(12), Fields.addresses(in, 16, "FRq"));
  }

  public CustomMessage encode() {
    return new CustomMessage(
        TYPE,
        Bytes.build(
            32,
            out ->
                Fields.write(
                    Fields.write(out.writeInt(id), List.of(source, witness, destination)),
                    suspects)));
  }
}
