package org.overhear.wire.monitor;

import io.netty.buffer.ByteBuf;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;

/**
 * A source's request for proofs, which follows a packet that was not acknowledged.
 *
 * <pre>
 * | type 1 = 4 | name 15 | path | signature v | has proof 1 | proof, with its type |
 * </pre>
 *
 * @param path the source and then its route
 * @param latest the answer of the node that passes the request on
 */
public record Inquiry(PacketName name, List<Address> path, Bytes signature, @Nullable Proof latest)
    implements MonitorMessage {
  public Inquiry {
    path = Fields.checkedPath(path);
  }

  /** What the source's signature covers. */
  public Bytes signed() {
    return MonitorCodec.encode(new Inquiry(name, path, Bytes.EMPTY, null));
  }

  static Inquiry read(Fields in) {
    PacketName name = PacketName.read(in);
    List<Address> path = in.path();
    Bytes signature = in.sized();
    if (!in.flag("has proof")) {
      return new Inquiry(name, path, signature, null);
    }
    if (in.u8() != Kinds.PROOF) {
      throw new MalformedPacket(
          "a request for proofs holds something other than a proof",
          PacketName.LENGTH + 5 + 4 * path.size() + signature.length());
    }
    return new Inquiry(name, path, signature, Proof.read(in));
  }

  void writeTo(ByteBuf out) {
    name.writeTo(out.writeByte(Kinds.INQUIRY));
    Fields.writePath(path, out);
    Fields.writeSized(signature, out);
    out.writeBoolean(latest != null);
    if (latest != null) {
      latest.writeTo(out);
    }
  }
}
