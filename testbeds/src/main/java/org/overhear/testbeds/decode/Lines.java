package org.overhear.testbeds.decode;

import org.overhear.wire.MalformedPacket;
import org.overhear.wire.dissect.Dissection;

/** A format for decoded frames. */
interface Lines {
  /** Writes a frame's line, without its end. */
  void write(long number, long nanos, Dissection frame, Verdict verdict);

  static String describe(MalformedPacket error) {
    return error.reason() + ", at offset " + error.offset();
  }
}
