package org.overhear.wire.monitor;

import io.netty.buffer.ByteBuf;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.ospf.OspfCodec;
import org.overhear.wire.ospf.OspfMessage;
import org.overhear.wire.ospf.OspfMessage.Description;
import org.overhear.wire.ospf.OspfMessage.Hello;
import org.overhear.wire.ospf.OspfPacket;
import org.overhear.wire.ospf.Tlv;

/**
 * Our TLVs in the signalling block of a hello or a database description. They are private ones, so
 * each value starts with an enterprise number (RFC 5613 §2.6): 32473, which is kept for examples.
 *
 * <p>Each ends with zeros up to a multiple of four, since Wireshark skips no padding outside a
 * value.
 *
 * <pre>
 * 0x8001 counters, at most one   | enterprise 4 | dropped 4 | sent 4 | received 4 | forwarded 4 |
 * 0x8002 for each neighbour      | enterprise 4 | attestation, with its type |
 * 0x8003 seal, last              | enterprise 4 | seal |
 * </pre>
 */
public record Signals(@Nullable Counters counters, List<Attestation> attestations, Seal seal) {
  public static final int COUNTERS = 0x8001;
  public static final int ATTESTATION = 0x8002;
  public static final int SEAL = 0x8003;
  public static final int ENTERPRISE = 32473;

  /** Data packets since the router booted. */
  public record Counters(long dropped, long sent, long received, long forwarded) {}

  public Signals {
    attestations = List.copyOf(attestations);
  }

  public Signals with(Seal newSeal) {
    return new Signals(counters, attestations, newSeal);
  }

  /** A hello or a description with these as its signalling block. */
  public OspfPacket attachTo(OspfPacket packet) {
    OspfMessage message = packet.message();
    if (message instanceof Hello hello) {
      message = hello.with(hello.options() | OspfMessage.SIGNALLING, hello.neighbours());
    } else if (message instanceof Description old) {
      message =
          new Description(
              old.mtu(),
              old.options() | OspfMessage.SIGNALLING,
              old.flags(),
              old.sequence(),
              old.headers());
    }
    return new OspfPacket(
        packet.router(), packet.area(), packet.authentication(), message, encode());
  }

  /** What the seal covers: the addressee, and the whole packet but for the signature itself. */
  public Bytes signed(Address to, OspfPacket packet) {
    return Bytes.build(5, out -> out.writeByte(Kinds.SEAL).writeInt(to.bits()))
        .concat(OspfCodec.encode(with(seal.with(Bytes.EMPTY)).attachTo(packet)));
  }

  public List<Tlv> encode() {
    List<Tlv> tlvs = new ArrayList<>();
    Counters counts = counters;
    if (counts != null) {
      tlvs.add(
          tlv(
              COUNTERS,
              out ->
                  out.writeInt((int) counts.dropped())
                      .writeInt((int) counts.sent())
                      .writeInt((int) counts.received())
                      .writeInt((int) counts.forwarded())));
    }
    attestations.forEach(attestation -> tlvs.add(tlv(ATTESTATION, attestation::writeTo)));
    tlvs.add(tlv(SEAL, seal::writeTo));
    return tlvs;
  }

  private static Tlv tlv(int type, Consumer<ByteBuf> value) {
    return new Tlv(
        type,
        Bytes.build(
            MonitorCodec.USUAL_LENGTH,
            out -> {
              value.accept(out.writeInt(ENTERPRISE));
              Fields.writePadding(out);
            }));
  }

  /** Rejects a block that has anything else in it, or in another order. Offsets are in a value. */
  public static Signals decode(List<Tlv> tlvs) {
    if (tlvs.isEmpty()) {
      throw new MalformedPacket("the seal is missing", 0);
    }
    Counters counters = null;
    List<Attestation> attestations = new ArrayList<>();
    for (int i = 0; i < tlvs.size() - 1; i++) {
      if (i == 0 && tlvs.get(i).type() == COUNTERS) {
        Fields in = open(tlvs.get(i), COUNTERS);
        counters = in.end(new Counters(in.u32(), in.u32(), in.u32(), in.u32()));
      } else {
        Fields in = open(tlvs.get(i), ATTESTATION);
        if (in.u8() != Kinds.ATTESTATION) {
          throw new MalformedPacket("an attestation's type is not 2", 4);
        }
        attestations.add(close(in, Attestation.read(in)));
      }
    }
    Fields in = open(tlvs.get(tlvs.size() - 1), SEAL);
    return new Signals(counters, attestations, close(in, Seal.read(in)));
  }

  private static <T> T close(Fields in, T value) {
    in.skipPadding();
    return in.end(value);
  }

  private static Fields open(Tlv tlv, int type) {
    Fields in = new Fields(tlv.value(), "signalling TLV");
    if (tlv.type() != type || in.u32() != ENTERPRISE) {
      throw new MalformedPacket(
          "signalling TLV " + tlv.type() + " is not ours, or is out of place", 0);
    }
    return in;
  }
}
