package org.overhear.wire.monitor;

import java.util.ArrayList;
import java.util.List;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.ospf.LsaKey;

/**
 * The body of our two opaque LSAs, RFC 5250. In a router's {@link #LINKS} each entry is a neighbour
 * and a metric. In its {@link #REPORTS} each is a neighbour that it accuses and a reason's code.
 *
 * <pre>
 * | count 2 | entries of | node 4 | value 2 | | seal | zeros up to a multiple of four
 * </pre>
 */
public record SignedList(List<Entry> entries, Seal seal) {
  /** Opaque types from the range for private use. The opaque id is 0. */
  public static final int LINKS = 200;

  public static final int REPORTS = 201;

  /** A neighbour, and what is said of it. */
  public record Entry(Address node, int value) {}

  public SignedList {
    entries = List.copyOf(entries);
  }

  /** What the seal covers: which instance of which LSA this is, and all but the signature. */
  public Bytes signed(LsaKey key, int sequence) {
    return Bytes.build(
            13,
            out ->
                out.writeByte(Kinds.LSA)
                    .writeInt(key.id().bits())
                    .writeInt(key.advertiser().bits())
                    .writeInt(sequence))
        .concat(new SignedList(entries, seal.with(Bytes.EMPTY)).encode());
  }

  public Bytes encode() {
    return Bytes.build(
        MonitorCodec.USUAL_LENGTH,
        out -> {
          out.writeShort(entries.size());
          entries.forEach(entry -> out.writeInt(entry.node().bits()).writeShort(entry.value()));
          seal.writeTo(out);
          Fields.writePadding(out);
        });
  }

  public static SignedList decode(Bytes bytes) {
    Fields in = new Fields(bytes, "signed LSA");
    List<Entry> entries = new ArrayList<>();
    for (int left = in.u16(); left > 0; left--) {
      entries.add(new Entry(in.address(), in.u16()));
    }
    Seal seal = Seal.read(in);
    in.skipPadding();
    return in.end(new SignedList(entries, seal));
  }
}
