package org.overhear.core.mac;

/** Watches the medium, for captures and counts. */
public interface Tap {
  /** A frame starts now. */
  void frame(int sender, Frame frame, double bitsPerSecond);

  /** The first frame of a datagram starts now, for the first time. */
  void datagram(Command.Send send);

  /** A frame was lost to an overlap at one or more of the nodes it was for. */
  void collision();
}
