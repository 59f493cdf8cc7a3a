package org.overhear.wire.dissect;

import java.util.function.Function;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;

/**
 * What one layer hands to the next: the part of a frame from {@code start} up to {@code end}.
 *
 * @param sender the link address that sent it, or 0 if the link does not say
 * @param toGroup whether it was a broadcast or multicast on the link
 */
record Carried(Bytes frame, int start, int end, long sender, boolean toGroup) {
  Carried(Bytes frame) {
    this(frame, 0, frame.length(), 0, false);
  }

  Bytes bytes() {
    return frame.slice(start, end);
  }

  Carried inner(int offset, int length) {
    return new Carried(frame, start + offset, start + offset + length, sender, toGroup);
  }

  /** Runs a decoder on this part, and has its faults count from the start of the frame. */
  <T> T decode(Function<Bytes, T> decoder) {
    try {
      return decoder.apply(bytes());
    } catch (MalformedPacket fault) {
      throw fault.within(start);
    }
  }
}
