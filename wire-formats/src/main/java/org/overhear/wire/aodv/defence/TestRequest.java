package org.overhear.wire.aodv.defence;

import java.util.Optional;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.aodv.CustomMessage;

/**
 * TRREQ: asks the neighbours what they have counted of a suspect.
 *
 * <pre>
 * byte 0    1         5
 *      | 35 | suspect |
 * </pre>
 */
public record TestRequest(Address suspect) {
  public static final int TYPE = 35;

  /** The contents of a message, if it is of this type and well formed. */
  public static Optional<TestRequest> of(CustomMessage message) {
    return Fields.read(message, TYPE, TestRequest::decode);
  }

  /** Decodes what follows the type, or throws {@code MalformedPacket}. */
  public static TestRequest decode(Bytes in) {
    Fields.requireExactly(in, 4, "TRREQ");
    return new TestRequest(in.address(0));
  }

  public CustomMessage encode() {
    return new CustomMessage(TYPE, Bytes.build(4, out -> out.writeInt(suspect.bits())));
  }
}
