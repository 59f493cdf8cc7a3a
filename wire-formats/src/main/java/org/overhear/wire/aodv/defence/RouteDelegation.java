package org.overhear.wire.aodv.defence;

import java.util.List;
import java.util.Optional;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.aodv.CustomMessage;

/**
 * Lets the receiver forward one RREQ. It shows the delegation that its sender got in turn.
 *
 * <pre>
 * byte 0    1            5             9    13         17  19          19+n
 *      | 40 | originator | destination | id | upstream | n | signature | upstream's signature
 * </pre>
 *
 * @param upstream who delegated to the sender; the originator gives 0.0.0.0 and no second signature
 */
public record RouteDelegation(
    RequestName request, Address upstream, Bytes signature, Bytes upstreamSignature) {
  public static final int TYPE = 40;

  /** What A signs for B: (ROUTE DELEGATION, A, B, S, R, id), with the type as its first byte. */
  public static Bytes statement(Address from, Address to, RequestName request) {
    return Bytes.build(
        21, out -> request.writeTo(Fields.write(out.writeByte(TYPE), List.of(from, to))));
  }

  /** The contents of a message, if it is of this type and well formed. */
  public static Optional<RouteDelegation> of(CustomMessage message) {
    return Fields.read(message, TYPE, RouteDelegation::decode);
  }

  /** Decodes what follows the type, or throws {@code MalformedPacket}. */
  public static RouteDelegation decode(Bytes in) {
    MalformedPacket.requireLength(in, 18, "a route delegation");
    int end = 18 + in.u16(16);
    MalformedPacket.requireLength(in, end, "a route delegation");
    return new RouteDelegation(
        RequestName.decode(in), in.address(12), in.slice(18, end), in.slice(end));
  }

  public CustomMessage encode() {
    return new CustomMessage(
        TYPE,
        Bytes.build(
            160,
            out -> {
              request.writeTo(out).writeInt(upstream.bits()).writeShort(signature.length());
              signature.writeTo(out);
              upstreamSignature.writeTo(out);
            }));
  }
}
