package org.overhear.wire.rip;

import io.netty.buffer.ByteBuf;
import java.util.ArrayList;
import java.util.List;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;

/** Encodes and decodes RIP messages. Whatever decodes encodes to the same bytes again. */
public final class RipCodec {
  private static final int HEADER_LENGTH = 4;
  private static final int ENTRY_LENGTH = 20;
  private static final int FIRST_ENTRY_END = HEADER_LENGTH + ENTRY_LENGTH;
  private static final int AUTHENTICATION_FAMILY = 0xFFFF;
  private static final int TRAILER_MARK = 0xFFFF_0001;

  private RipCodec() {}

  public static Bytes encode(RipMessage message) {
    int length = FIRST_ENTRY_END + ENTRY_LENGTH * message.entries().size();
    return Bytes.build(length, out -> write(message, length, out));
  }

  /**
   * The bytes that a digest is computed over: the message with {@code filler} as its digest. That
   * is the padded key for keyed MD5, and {@link Authentication.Digest#apad} for HMAC.
   */
  public static Bytes digestInput(RipMessage message, Bytes filler) {
    if (!(message.authentication() instanceof Authentication.Digest digest)) {
      throw new IllegalArgumentException("the message has no cryptographic authentication");
    }
    return encode(message.withAuthentication(digest.withDigest(filler)));
  }

  private static void write(RipMessage message, int trailerOffset, ByteBuf out) {
    out.writeByte(message.command()).writeByte(message.version()).writeShort(message.unused());
    if (message.authentication() instanceof Authentication.Password password) {
      out.writeShort(AUTHENTICATION_FAMILY).writeShort(password.type());
      password.password().writeTo(out);
    } else if (message.authentication() instanceof Authentication.Digest digest) {
      out.writeShort(AUTHENTICATION_FAMILY).writeShort(Authentication.Digest.TYPE);
      out.writeShort(trailerOffset).writeByte(digest.keyId()).writeByte(digest.dataLength());
      out.writeInt((int) digest.sequence()).writeLong(digest.reserved());
    }
    for (RipEntry entry : message.entries()) {
      out.writeShort(entry.family()).writeShort(entry.tag()).writeInt(entry.address().bits());
      out.writeInt(entry.mask().bits()).writeInt(entry.nextHop().bits()).writeInt(entry.metric());
    }
    if (message.authentication() instanceof Authentication.Digest digest) {
      digest.digest().writeTo(out.writeInt(TRAILER_MARK));
    }
  }

  /** Decodes a whole UDP payload, or throws {@link MalformedPacket}. */
  public static RipMessage decode(Bytes in) {
    MalformedPacket.requireLength(in, HEADER_LENGTH, "RIP header");
    int command = in.u8(0);
    if (command != RipMessage.REQUEST && command != RipMessage.RESPONSE) {
      throw new MalformedPacket("RIP has no command " + command, 0);
    }
    Authentication authentication = null;
    int start = HEADER_LENGTH;
    int end = in.length();
    if (end >= FIRST_ENTRY_END && in.u16(HEADER_LENGTH) == AUTHENTICATION_FAMILY) {
      start = FIRST_ENTRY_END;
      if (in.u16(6) == Authentication.Digest.TYPE) {
        end = in.u16(8);
        authentication = decodeDigest(in, end);
      } else {
        authentication = new Authentication.Password(in.u16(6), in.slice(8, FIRST_ENTRY_END));
      }
    }
    return new RipMessage(
        command, in.u8(1), in.u16(2), authentication, decodeEntries(in, start, end));
  }

  private static Authentication decodeDigest(Bytes in, int trailer) {
    if (trailer < FIRST_ENTRY_END) {
      throw new MalformedPacket("the RIP trailer is said to start inside the first entry", 8);
    }
    MalformedPacket.requireLength(in, trailer + 4, "authenticated RIP message");
    if (in.i32(trailer) != TRAILER_MARK) {
      throw new MalformedPacket("the RIP trailer does not start with ffff0001", trailer);
    }
    Bytes digest = in.slice(trailer + 4);
    int declared = in.u8(11);
    if (declared != digest.length() && !(declared == 20 && digest.length() == 16)) {
      throw new MalformedPacket(
          "the RIP digest is said to have " + declared + " bytes but has " + digest.length(), 11);
    }
    return new Authentication.Digest(in.u8(10), declared, in.u32(12), in.i64(16), digest);
  }

  private static List<RipEntry> decodeEntries(Bytes in, int start, int end) {
    int rest = (end - start) % ENTRY_LENGTH;
    if (rest != 0) {
      throw new MalformedPacket("a RIP entry needs 20 bytes but has " + rest, end - rest);
    }
    List<RipEntry> entries = new ArrayList<>((end - start) / ENTRY_LENGTH);
    for (int at = start; at < end; at += ENTRY_LENGTH) {
      entries.add(
          new RipEntry(
              in.u16(at),
              in.u16(at + 2),
              in.address(at + 4),
              in.address(at + 8),
              in.address(at + 12),
              in.i32(at + 16)));
    }
    return entries;
  }
}
