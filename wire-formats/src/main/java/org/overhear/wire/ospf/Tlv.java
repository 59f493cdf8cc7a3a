package org.overhear.wire.ospf;

import io.netty.buffer.ByteBuf;
import java.util.ArrayList;
import java.util.List;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;

/**
 * An entry of a link-local signalling block, RFC 5613 §2.3.
 *
 * <pre>
 * byte 0      2        4
 *      | type | length | value | zeros up to a multiple of four
 * </pre>
 */
public record Tlv(int type, Bytes value) {
  public Tlv {
    if (type >>> 16 != 0 || value.length() > 0xFFFF) {
      throw new IllegalArgumentException("a TLV's type and length have 16 bits each");
    }
  }

  int length() {
    return 4 + ((value.length() + 3) & ~3);
  }

  void writeTo(ByteBuf out) {
    out.writeShort(type).writeShort(value.length());
    value.writeTo(out);
    out.writeZero(-value.length() & 3);
  }

  /** The TLVs from {@code from} to the end. */
  static List<Tlv> readAll(Bytes in, int from) {
    List<Tlv> tlvs = new ArrayList<>();
    int at = from;
    while (at < in.length()) {
      MalformedPacket.requireLength(in, at + 4, "signalling block");
      int end = at + 4 + in.u16(at + 2);
      MalformedPacket.requireLength(in, end, "signalling block");
      Tlv tlv = new Tlv(in.u16(at), in.slice(at + 4, end));
      tlvs.add(tlv);
      at += tlv.length();
    }
    return tlvs;
  }
}
