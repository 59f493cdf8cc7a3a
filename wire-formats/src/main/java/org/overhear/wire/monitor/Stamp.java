package org.overhear.wire.monitor;

import io.netty.buffer.ByteBuf;
import java.util.List;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;

/**
 * One node's entry in a packet's history.
 *
 * <pre>
 * | signer 4 | time 8 | reactive 1 | route path | signature v |
 * </pre>
 *
 * @param reactive whether the packet is broadcast, for any node to pass to the first on its route
 * @param route the nodes after the signer if it chose them, as the source does, and otherwise none
 */
public record Stamp(
    Address signer, long time, boolean reactive, List<Address> route, Bytes signature) {
  public Stamp {
    route = Fields.checkedPath(route);
  }

  public Stamp with(Bytes newSignature) {
    return new Stamp(signer, time, reactive, route, newSignature);
  }

  /** What the signature covers, given {@link Traced#before} this stamp. */
  public Bytes signed(Bytes before) {
    return Bytes.build(
        before.length() + length(),
        out -> {
          Fields.writeSized(before, out.writeByte(Kinds.STAMP));
          writeUnsigned(out);
        });
  }

  /** The bytes that it adds to a packet. */
  public int length() {
    return 16 + 4 * route.size() + signature.length();
  }

  static Stamp read(Fields in) {
    return new Stamp(in.address(), in.i64(), in.flag("reactive"), in.path(), in.sized());
  }

  private void writeUnsigned(ByteBuf out) {
    out.writeInt(signer.bits()).writeLong(time).writeBoolean(reactive);
    Fields.writePath(route, out);
  }

  void writeTo(ByteBuf out) {
    writeUnsigned(out);
    Fields.writeSized(signature, out);
  }
}
