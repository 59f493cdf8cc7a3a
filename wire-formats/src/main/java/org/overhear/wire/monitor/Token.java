package org.overhear.wire.monitor;

import io.netty.buffer.ByteBuf;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;

/**
 * The trailer of an RTS or a CTS. It is signed ahead of time, since no signature fits in a SIFS.
 *
 * <pre>
 * | signer 4 | time 8 | signature v |
 * </pre>
 */
public record Token(Address signer, long time, Bytes signature) {
  /** What the signature covers. */
  public Bytes signed() {
    return Bytes.build(
        13, out -> out.writeByte(Kinds.TOKEN).writeInt(signer.bits()).writeLong(time));
  }

  public Bytes encode() {
    return Bytes.build(14 + signature.length(), this::writeTo);
  }

  public static Token decode(Bytes bytes) {
    Fields in = new Fields(bytes, "handshake token");
    return in.end(read(in));
  }

  static Token read(Fields in) {
    return new Token(in.address(), in.i64(), in.sized());
  }

  void writeTo(ByteBuf out) {
    Fields.writeSized(signature, out.writeInt(signer.bits()).writeLong(time));
  }
}
