package org.overhear.wire.monitor;

import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;

/** The codec of {@link MonitorMessage}. Each message draws its own layout. */
public final class MonitorCodec {
  /** An IP protocol number for experiments, RFC 3692. */
  public static final int PROTOCOL = 253;

  /** Enough for most messages without a payload. */
  static final int USUAL_LENGTH = 192;

  private MonitorCodec() {}

  public static Bytes encode(MonitorMessage message) {
    if (message instanceof Traced traced) {
      return Bytes.build(traced.length(), traced::writeTo);
    } else if (message instanceof Attestation attestation) {
      return Bytes.build(USUAL_LENGTH, attestation::writeTo);
    } else if (message instanceof Receipt receipt) {
      return Bytes.build(USUAL_LENGTH, receipt::writeTo);
    } else if (message instanceof Inquiry inquiry) {
      return Bytes.build(USUAL_LENGTH, inquiry::writeTo);
    } else if (message instanceof Proof proof) {
      return Bytes.build(USUAL_LENGTH, proof::writeTo);
    }
    return Bytes.build(USUAL_LENGTH, ((Excuse) message)::writeTo);
  }

  public static MonitorMessage decode(Bytes bytes) {
    Fields in = new Fields(bytes, "monitor message");
    int kind = in.u8();
    return in.end(
        switch (kind) {
          case Kinds.TRACED -> Traced.read(in);
          case Kinds.ATTESTATION -> Attestation.read(in);
          case Kinds.RECEIPT -> Receipt.read(in);
          case Kinds.INQUIRY -> Inquiry.read(in);
          case Kinds.PROOF -> Proof.read(in);
          case Kinds.EXCUSE -> Excuse.read(in);
          default -> throw new MalformedPacket("monitor type " + kind + " is not 1 to 6", 0);
        });
  }

  /** The name under which results count an IP payload, or {@code other}. It never throws. */
  public static String typeOf(Bytes in) {
    return switch (in.isEmpty() ? 0 : in.u8(0)) {
      case Kinds.TRACED -> "data";
      case Kinds.ATTESTATION -> "hello-ack";
      case Kinds.RECEIPT -> "receipt";
      case Kinds.INQUIRY -> "proof-request";
      case Kinds.PROOF -> "proof";
      case Kinds.EXCUSE -> "excuse";
      default -> "other";
    };
  }
}
