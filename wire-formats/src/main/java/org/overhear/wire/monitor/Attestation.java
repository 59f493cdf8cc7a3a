package org.overhear.wire.monitor;

import io.netty.buffer.ByteBuf;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;

/**
 * A neighbour's word that it heard a hello. It is sent as that hello's acknowledgement and shown in
 * later hellos, where anybody can check it.
 *
 * <pre>
 * | type 1 = 2 | witness 4 | subject 4 | metric 2 | hello's time 8 | signature v |
 * </pre>
 */
public record Attestation(Address witness, Address subject, int metric, long time, Bytes signature)
    implements MonitorMessage {
  public Attestation with(Bytes newSignature) {
    return new Attestation(witness, subject, metric, time, newSignature);
  }

  /** What the signature covers. */
  public Bytes signed() {
    return MonitorCodec.encode(with(Bytes.EMPTY));
  }

  static Attestation read(Fields in) {
    return new Attestation(in.address(), in.address(), in.u16(), in.i64(), in.sized());
  }

  void writeTo(ByteBuf out) {
    out.writeByte(Kinds.ATTESTATION).writeInt(witness.bits()).writeInt(subject.bits());
    Fields.writeSized(signature, out.writeShort(metric).writeLong(time));
  }
}
