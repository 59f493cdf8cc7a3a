package org.overhear.wire.monitor;

import io.netty.buffer.ByteBuf;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;

/**
 * What one node on a route says became of a packet. It returns to the source along the path.
 *
 * <pre>
 * | type 1 = 5 | name 15 | path | witness 4 | fate 1 | next 4 | own v
 * | has CTS 1 | token | has stamp 1 | stamp | signature v |
 * </pre>
 *
 * @param next the node that it was handed to, or was meant for
 * @param own the signature in the witness's stamp, to which the next one is chained
 * @param cts the token in the next node's CTS
 * @param overheard the stamp with which the next node forwarded it
 */
public record Proof(
    PacketName name,
    List<Address> path,
    Address witness,
    Fate fate,
    Address next,
    Bytes own,
    @Nullable Token cts,
    @Nullable Stamp overheard,
    Bytes signature)
    implements MonitorMessage {
  /** How far the packet got, numbered from 0. */
  public enum Fate {
    NEVER_RECEIVED,
    NOT_HANDED_ON,
    HANDED_ON
  }

  private static final List<Fate> FATES = List.of(Fate.values());

  public Proof {
    path = Fields.checkedPath(path);
  }

  public Proof with(Bytes newSignature) {
    return new Proof(name, path, witness, fate, next, own, cts, overheard, newSignature);
  }

  /** What the signature covers. */
  public Bytes signed() {
    return MonitorCodec.encode(with(Bytes.EMPTY));
  }

  static Proof read(Fields in) {
    return new Proof(
        PacketName.read(in),
        in.path(),
        in.address(),
        FATES.get(in.choice(FATES.size(), "fate")),
        in.address(),
        in.sized(),
        in.flag("has CTS") ? Token.read(in) : null,
        in.flag("has stamp") ? Stamp.read(in) : null,
        in.sized());
  }

  void writeTo(ByteBuf out) {
    name.writeTo(out.writeByte(Kinds.PROOF));
    Fields.writePath(path, out);
    out.writeInt(witness.bits()).writeByte(FATES.indexOf(fate)).writeInt(next.bits());
    Fields.writeSized(own, out);
    out.writeBoolean(cts != null);
    if (cts != null) {
      cts.writeTo(out);
    }
    out.writeBoolean(overheard != null);
    if (overheard != null) {
      overheard.writeTo(out);
    }
    Fields.writeSized(signature, out);
  }
}
