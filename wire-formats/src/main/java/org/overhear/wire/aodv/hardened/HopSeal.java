package org.overhear.wire.aodv.hardened;

import java.util.ArrayList;
import java.util.List;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;

/**
 * The proof that a neighbour sent this message just now.
 *
 * <pre>
 * byte 0      4   5           5+4n
 *      | time | n | n × relay | tag
 * </pre>
 *
 * @param time milliseconds on the sender's clock, modulo 2^32
 * @param relays those that a reply has passed, the sender last
 * @param tag a signature on a broadcast, and otherwise a 16-byte HMAC
 */
public record HopSeal(int time, List<Address> relays, Bytes tag) {
  public static final int TYPE = 161;

  private static final int HEADER_LENGTH = 5;

  public HopSeal {
    relays = List.copyOf(relays);
  }

  public Bytes encode() {
    return Bytes.build(
        HEADER_LENGTH + 4 * relays.size() + tag.length(),
        out -> {
          out.writeInt(time).writeByte(relays.size());
          relays.forEach(relay -> out.writeInt(relay.bits()));
          tag.writeTo(out);
        });
  }

  public static HopSeal decode(Bytes in) {
    MalformedPacket.requireLength(in, HEADER_LENGTH, "hop seal");
    int end = HEADER_LENGTH + 4 * in.u8(4);
    MalformedPacket.requireLength(in, end, "hop seal");
    List<Address> relays = new ArrayList<>();
    for (int at = HEADER_LENGTH; at < end; at += 4) {
      relays.add(in.address(at));
    }
    return new HopSeal(in.i32(0), relays, in.slice(end));
  }
}
