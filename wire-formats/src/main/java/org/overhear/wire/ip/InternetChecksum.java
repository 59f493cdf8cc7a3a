package org.overhear.wire.ip;

import org.overhear.wire.Bytes;

/** The one's-complement checksum of RFC 1071. */
public final class InternetChecksum {
  private InternetChecksum() {}

  /** The sum of {@code bytes} as words, not yet folded. Sums may be added together. */
  public static long sum(Bytes bytes) {
    long sum = 0;
    int at = 0;
    for (; at + 8 <= bytes.length(); at += 8) {
      long words = bytes.i64(at);
      sum += (words >>> 32) + (words & 0xFFFF_FFFFL);
    }
    for (; at < bytes.length(); at++) {
      sum += bytes.u8(at) << (at % 2 == 0 ? 8 : 0);
    }
    return sum;
  }

  /** The checksum field for a sum. It is 0 when the sum already includes a correct field. */
  public static int finish(long sum) {
    long folded = sum;
    while (folded >>> 16 != 0) {
      folded = (folded & 0xFFFF) + (folded >>> 16);
    }
    return (int) ~folded & 0xFFFF;
  }
}
