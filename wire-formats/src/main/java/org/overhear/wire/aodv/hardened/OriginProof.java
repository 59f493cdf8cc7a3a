package org.overhear.wire.aodv.hardened;

import java.util.ArrayList;
import java.util.List;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;

/**
 * What the maker of a request or a reply vouches for. Relays change only hops and element.
 *
 * <pre>
 * byte 0      4       5      6         22  23                       23+5n
 *      | time | limit | hops | element | n | n × (address | weight) | signature
 * </pre>
 *
 * @param time milliseconds on the maker's clock, modulo 2^32
 * @param limit the hop count at which the chain reaches the value that was signed
 * @param hops the hop count that the element stands for
 */
public record OriginProof(
    int time, int limit, int hops, Bytes element, List<Suspect> suspects, Bytes signature) {
  public static final int TYPE = 160;

  private static final int COUNT_OFFSET = 22;
  private static final int SUSPECT_LENGTH = 5;

  /** A node that a request should steer round, and how firmly. */
  public record Suspect(Address node, int weight) {}

  public OriginProof {
    suspects = List.copyOf(suspects);
  }

  public OriginProof with(int newHops, Bytes newElement) {
    return new OriginProof(time, limit, newHops, newElement, suspects, signature);
  }

  public Bytes encode() {
    return encodeUnsigned().concat(signature);
  }

  /** All that comes before the signature. */
  public Bytes encodeUnsigned() {
    return Bytes.build(
        COUNT_OFFSET + 1 + SUSPECT_LENGTH * suspects.size(),
        out -> {
          out.writeInt(time).writeByte(limit).writeByte(hops);
          element.writeTo(out);
          out.writeByte(suspects.size());
          suspects.forEach(each -> out.writeInt(each.node().bits()).writeByte(each.weight()));
        });
  }

  public static OriginProof decode(Bytes in) {
    MalformedPacket.requireLength(in, COUNT_OFFSET + 1, "origin proof");
    int end = COUNT_OFFSET + 1 + SUSPECT_LENGTH * in.u8(COUNT_OFFSET);
    MalformedPacket.requireLength(in, end, "origin proof");
    List<Suspect> suspects = new ArrayList<>();
    for (int at = COUNT_OFFSET + 1; at < end; at += SUSPECT_LENGTH) {
      suspects.add(new Suspect(in.address(at), in.u8(at + 4)));
    }
    return new OriginProof(
        in.i32(0), in.u8(4), in.u8(5), in.slice(6, COUNT_OFFSET), suspects, in.slice(end));
  }
}
