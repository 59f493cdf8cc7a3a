package org.overhear.wire.capture;

import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;

/**
 * What a radiotap header says of the 802.11 frame after it. Its numbers are little-endian.
 *
 * <pre>
 * byte 0         2        4
 *      | version | length | bitmaps of the fields present | TSF timer | flags | other fields
 * </pre>
 */
public record Radiotap(int length, int flags) {
  static final int FCS_AT_END = 0x10;

  private static final int MINIMUM_LENGTH = 8;
  private static final int HAS_TIMER = 1;
  private static final int HAS_FLAGS = 2;
  private static final int ANOTHER_BITMAP = 0x80;
  private static final int PADDED_HEADER = 0x20;

  public static Radiotap decode(Bytes in) {
    MalformedPacket.requireLength(in, MINIMUM_LENGTH, "radiotap header");
    if (in.u8(0) != 0) {
      throw new MalformedPacket("radiotap version is " + in.u8(0) + ", not 0", 0);
    }
    int length = in.u8(3) << 8 | in.u8(2);
    MalformedPacket.requireLength(in, length, "radiotap header");
    Bytes header = in.slice(0, length);
    int at = 4;
    do {
      at += 4;
      MalformedPacket.requireLength(header, at, "radiotap header with its bitmaps");
    } while ((header.u8(at - 1) & ANOTHER_BITMAP) != 0);
    if ((header.u8(4) & HAS_FLAGS) == 0) {
      return new Radiotap(length, 0);
    }
    if ((header.u8(4) & HAS_TIMER) != 0) {
      // A field is aligned to its own size.
      at = ((at + 7) & ~7) + 8;
    }
    MalformedPacket.requireLength(header, at + 1, "radiotap header with its flags");
    return new Radiotap(length, header.u8(at));
  }

  public boolean hasFcs() {
    return (flags & FCS_AT_END) != 0;
  }

  /** Whether the driver padded the 802.11 header to a multiple of four bytes. */
  public boolean padsHeader() {
    return (flags & PADDED_HEADER) != 0;
  }
}
