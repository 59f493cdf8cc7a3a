package org.overhear.wire.ospf;

import io.netty.buffer.ByteBuf;
import java.util.List;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.ip.InternetChecksum;

/**
 * OSPFv2, RFC 2328 §A.3, with the signalling block of RFC 5613. The length counts neither the
 * digest nor that block.
 *
 * <pre>
 * byte 0   1      2        4        8      12         14          16           24
 *      | 2 | type | length | router | area | checksum | auth type | auth field | body | digest | block
 *
 * 1 hello            | mask 4 | interval 2 | options 1 | priority 1 | dead 4 | DR 4 | BDR 4 | neighbours
 * 2 description      | MTU 2 | options 1 | flags 1 | sequence 4 | LSA headers
 * 3 request          | type 4 | id 4 | advertiser 4 | ...
 * 4 update           | count 4 | LSAs
 * 5 acknowledgement  | LSA headers
 * block              | checksum 2 | length in words 2 | TLVs
 * </pre>
 */
public final class OspfCodec {
  public static final int HEADER_LENGTH = 24;
  public static final int CHECKSUM_OFFSET = 12;

  private static final int VERSION = 2;
  private static final int FIELD_OFFSET = 16;

  private OspfCodec() {}

  public static Bytes encode(OspfPacket packet) {
    Authentication authentication = packet.authentication();
    // RFC 2328 §D.4.3 and RFC 5613 §2.2: a digest takes the place of both checksums.
    boolean summed = authentication.type() != Authentication.CRYPTOGRAPHIC;
    int length = HEADER_LENGTH + Bodies.length(packet.message());
    if (length > 0xFFFF) {
      throw new IllegalArgumentException("an OSPF packet cannot have " + length + " bytes");
    }
    return Bytes.build(
        length,
        out -> {
          out.writeByte(VERSION).writeByte(Bodies.type(packet.message())).writeShort(length);
          out.writeInt(packet.router().bits()).writeInt(packet.area().bits());
          out.writeShort(0).writeShort(authentication.type()).writeLong(0);
          Bodies.write(packet.message(), out);
          out.setShort(CHECKSUM_OFFSET, summed ? checksumFrom(0, out) : 0);
          out.setLong(FIELD_OFFSET, authentication.field());
          authentication.digest().writeTo(out);
          if (!packet.signalling().isEmpty()) {
            int start = out.writerIndex();
            out.writeInt(0);
            packet.signalling().forEach(tlv -> tlv.writeTo(out));
            out.setShort(start + 2, (out.writerIndex() - start) / 4);
            out.setShort(start, summed ? checksumFrom(start, out) : 0);
          }
        });
  }

  private static int checksumFrom(int start, ByteBuf out) {
    long sum = 0;
    int paired = out.writerIndex() - ((out.writerIndex() - start) & 1);
    for (int at = start; at < paired; at += 2) {
      sum += out.getUnsignedShort(at);
    }
    return InternetChecksum.finish(
        paired < out.writerIndex() ? sum + (out.getUnsignedByte(paired) << 8) : sum);
  }

  /** Decodes an IP payload, whatever its checksums say. */
  public static OspfPacket decode(Bytes in) {
    MalformedPacket.requireLength(in, HEADER_LENGTH, "OSPF header");
    if (in.u8(0) != VERSION) {
      throw new MalformedPacket("OSPF version " + in.u8(0) + " is not 2", 0);
    }
    int length = in.u16(2);
    if (length < HEADER_LENGTH) {
      throw new MalformedPacket("OSPF length " + length + " is below 24", 2);
    }
    int end = endOfDigest(in);
    MalformedPacket.requireLength(in, end, "OSPF packet");
    OspfMessage message = Bodies.read(in.u8(1), in.slice(0, length));
    return new OspfPacket(
        in.address(4),
        in.address(8),
        new Authentication(in.u16(14), in.i64(FIELD_OFFSET), in.slice(length, end)),
        message,
        message.announcesSignalling() && end < in.length() ? signalling(in, end) : List.of());
  }

  private static int endOfDigest(Bytes in) {
    return in.u16(2) + Authentication.digestLength(in.u16(14), in.i64(FIELD_OFFSET));
  }

  private static List<Tlv> signalling(Bytes in, int start) {
    MalformedPacket.requireLength(in, start + 4, "signalling block");
    int end = start + 4 * in.u16(start + 2);
    if (end == start) {
      throw new MalformedPacket("a signalling block cannot have length 0", start + 2);
    }
    MalformedPacket.requireLength(in, end, "signalling block");
    return Tlv.readAll(in.slice(0, end), start + 4);
  }

  /** Whether a packet that {@link #decode} accepts has correct checksums, or a digest for them. */
  public static boolean hasGoodChecksum(Bytes in) {
    if (in.u16(14) == Authentication.CRYPTOGRAPHIC) {
      return true;
    }
    int length = in.u16(2);
    long sum =
        InternetChecksum.sum(in.slice(0, FIELD_OFFSET))
            + InternetChecksum.sum(in.slice(HEADER_LENGTH, length));
    // Without the L option, what follows the packet is no signalling block and has no checksum.
    return InternetChecksum.finish(sum) == 0
        && (length == in.length()
            || InternetChecksum.finish(InternetChecksum.sum(in.slice(length))) == 0
            || !decode(in).message().announcesSignalling());
  }

  /** The name under which results count an IP payload, or {@code other}. It never throws. */
  public static String typeOf(Bytes in) {
    return switch (in.length() >= HEADER_LENGTH && in.u8(0) == VERSION ? in.u8(1) : 0) {
      case Bodies.HELLO -> "ospf-hello";
      case Bodies.DESCRIPTION -> "ospf-dbd";
      case Bodies.REQUEST -> "ospf-lsr";
      case Bodies.UPDATE -> "ospf-lsu";
      case Bodies.ACKNOWLEDGEMENT -> "ospf-lsack";
      default -> "other";
    };
  }
}
