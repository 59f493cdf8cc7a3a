package org.overhear.wire.ospf;

import java.util.ArrayList;
import java.util.List;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;

/**
 * The body of a router-LSA, RFC 2328 §A.4.2. Metrics for other types of service, which that RFC
 * keeps only for compatibility, are skipped.
 *
 * <pre>
 * byte 0       1      2       4        each link: 0    4      8      9           10       12
 *      | flags | zero | count | links             | id | data | type | TOS count | metric |
 * </pre>
 */
public record RouterLinks(int flags, List<Link> links) {
  private static final int LINK_LENGTH = 12;

  /** For a point-to-point link, the id is the neighbour and the data is the local interface. */
  public record Link(Address id, Address data, int type, int metric) {
    public static final int POINT_TO_POINT = 1;
    public static final int STUB = 3;
  }

  public RouterLinks {
    links = List.copyOf(links);
  }

  public Bytes encode() {
    return Bytes.build(
        4 + LINK_LENGTH * links.size(),
        out -> {
          out.writeByte(flags).writeByte(0).writeShort(links.size());
          for (Link link : links) {
            out.writeInt(link.id().bits()).writeInt(link.data().bits());
            out.writeByte(link.type()).writeByte(0).writeShort(link.metric());
          }
        });
  }

  public static RouterLinks decode(Bytes in) {
    MalformedPacket.requireLength(in, 4, "router-LSA");
    List<Link> links = new ArrayList<>();
    int at = 4;
    for (int left = in.u16(2); left > 0; left--) {
      MalformedPacket.requireLength(in, at + LINK_LENGTH, "router-LSA");
      links.add(new Link(in.address(at), in.address(at + 4), in.u8(at + 8), in.u16(at + 10)));
      at += LINK_LENGTH + 4 * in.u8(at + 9);
    }
    MalformedPacket.requireLength(in, at, "router-LSA");
    return new RouterLinks(in.u8(0), links);
  }
}
