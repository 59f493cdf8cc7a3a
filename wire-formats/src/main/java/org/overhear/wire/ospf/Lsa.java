package org.overhear.wire.ospf;

import io.netty.buffer.ByteBuf;
import org.overhear.wire.Bytes;

/** A link-state advertisement of any type. Its body stays as bytes; see {@link RouterLinks}. */
public record Lsa(LsaHeader header, Bytes body) {
  /** The checksum covers all but the age, which changes on the way. */
  private static final int SUMMED_FROM = 2;

  private static final int CHECKSUM_OFFSET = 16;

  public Lsa {
    if (header.length() != LsaHeader.LENGTH + body.length() || header.length() > 0xFFFF) {
      throw new IllegalArgumentException(
          "an LSA of length " + header.length() + " cannot hold " + body.length() + " bytes");
    }
  }

  /** A new instance of age 0, with the Fletcher checksum of RFC 2328 §12.1.7. */
  public static Lsa of(int options, LsaKey key, int sequence, Bytes body) {
    int length = LsaHeader.LENGTH + body.length();
    Sums sums = new Lsa(new LsaHeader(0, options, key, sequence, 0, length), body).sums();
    int first = Math.floorMod((length - CHECKSUM_OFFSET - 1) * sums.plain - sums.weighted, 255);
    int second = Math.floorMod(-sums.plain - first, 255);
    int checksum = (first == 0 ? 255 : first) << 8 | (second == 0 ? 255 : second);
    return new Lsa(new LsaHeader(0, options, key, sequence, checksum, length), body);
  }

  public LsaKey key() {
    return header.key();
  }

  public Lsa withAge(int age) {
    return age == header.age() ? this : new Lsa(header.withAge(age), body);
  }

  public boolean hasGoodChecksum() {
    Sums sums = sums();
    return header.checksum() != 0 && sums.plain == 0 && sums.weighted == 0;
  }

  private record Sums(int plain, int weighted) {}

  private Sums sums() {
    long plain = 0;
    long weighted = 0;
    byte[] bytes = Bytes.build(header.length(), this::writeTo).toArray();
    for (int i = SUMMED_FROM; i < bytes.length; i++) {
      plain += bytes[i] & 0xFF;
      weighted += plain;
    }
    return new Sums((int) (plain % 255), (int) (weighted % 255));
  }

  void writeTo(ByteBuf out) {
    header.writeTo(out);
    body.writeTo(out);
  }
}
