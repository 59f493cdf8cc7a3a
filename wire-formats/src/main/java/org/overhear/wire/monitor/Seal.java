package org.overhear.wire.monitor;

import io.netty.buffer.ByteBuf;
import org.overhear.wire.Bytes;

/**
 * The dated signature that ends a hello, a database description or one of our LSAs.
 *
 * <pre>
 * | time 8 | public key v | signature v |
 * </pre>
 *
 * @param publicKey a newcomer's; empty if the signer's key was exchanged beforehand
 */
public record Seal(long time, Bytes publicKey, Bytes signature) {
  public Seal with(Bytes newSignature) {
    return new Seal(time, publicKey, newSignature);
  }

  static Seal read(Fields in) {
    return new Seal(in.i64(), in.sized(), in.sized());
  }

  void writeTo(ByteBuf out) {
    Fields.writeSized(publicKey, out.writeLong(time));
    Fields.writeSized(signature, out);
  }
}
