package org.overhear.core.mac;

import org.overhear.wire.link.WifiCodec;

/** The times of the 802.11b DSSS physical layer with a long preamble, in nanoseconds. */
final class Timing {
  static final long SLOT = 20_000;
  static final long SIFS = 10_000;
  static final long PIFS = SIFS + SLOT;
  static final long DIFS = SIFS + 2 * SLOT;
  static final long PREAMBLE = 192_000;

  /** Long enough for an ACK, at the lowest rate, to a frame that could not be read. */
  static final long EIFS = SIFS + airTime(WifiCodec.ACK_LENGTH, 1e6) + DIFS;

  private static final int MAX_DURATION_FIELD = 0x7FFF;

  private Timing() {}

  static long airTime(int length, double bitsPerSecond) {
    return PREAMBLE + (long) Math.ceil(length * 8e6 / bitsPerSecond) * 1000;
  }

  /** A time as a frame's duration field has it, in microseconds. */
  static int durationField(long nanos) {
    return (int) Math.max(0, Math.min(nanos / 1000, MAX_DURATION_FIELD));
  }
}
