package org.overhear.wire.aodv.defence;

import java.util.List;
import java.util.Optional;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.aodv.CustomMessage;

/**
 * One of the three messages by which two nodes show each other that they are near.
 *
 * <pre>
 * byte 0      1            5             9    13      21
 *      | type | originator | destination | id | nonce | signature
 * </pre>
 *
 * @param nonce the sender's own
 * @param signature empty in a solicitation
 */
public record NeighbourDetection(int type, RequestName request, long nonce, Bytes signature) {
  public static final int SOLICITATION = 37;
  public static final int REPLY = 38;
  public static final int VERIFICATION = 39;

  /** What a reply or a verification signs: its type, both nodes and both nonces, sender's first. */
  public static Bytes statement(int type, Address from, Address to, long nonce, long challenge) {
    return Bytes.build(
        25,
        out ->
            Fields.write(out.writeByte(type), List.of(from, to))
                .writeLong(nonce)
                .writeLong(challenge));
  }

  /** The contents of a message, if it is of one of these types and well formed. */
  public static Optional<NeighbourDetection> of(CustomMessage message) {
    int type = message.type();
    return type < SOLICITATION || type > VERIFICATION
        ? Optional.empty()
        : Fields.read(message, type, in -> decode(type, in));
  }

  /** Decodes what follows the type, or throws {@code MalformedPacket}. */
  public static NeighbourDetection decode(int type, Bytes in) {
    MalformedPacket.requireLength(in, 20, "neighbour detection");
    return new NeighbourDetection(type, RequestName.decode(in), in.i64(12), in.slice(20));
  }

  public CustomMessage encode() {
    return new CustomMessage(
        type, Bytes.build(84, out -> signature.writeTo(request.writeTo(out).writeLong(nonce))));
  }
}
