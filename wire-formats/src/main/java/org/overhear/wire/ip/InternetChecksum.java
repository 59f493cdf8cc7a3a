package org.overhear.wire.ip;

import org.overhear.wire.Bytes;

/** The one's-complement checksum of RFC 1071. */
public final class InternetChecksum {
  private InternetChecksum() {}

  /** The sum of {@code bytes} as 16-bit words, not yet folded. Sums may be added together. */
  public static long sum(Bytes bytes) {
    long sum = 0;
    int paired = bytes.length() & ~1;
    for (int i = 0; i < paired; i += 2) {
      sum += bytes.u16(i);
    }
    return paired < bytes.length() ? sum + (bytes.u8(paired) << 8) : sum;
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
