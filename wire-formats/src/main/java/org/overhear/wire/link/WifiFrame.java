package org.overhear.wire.link;

import org.overhear.wire.Bytes;

/** The 802.11 frames of an ad hoc network. Durations are in microseconds. */
public sealed interface WifiFrame {
  /** How long after this frame the medium stays reserved. */
  int duration();

  MacAddress receiver();

  /** A data frame between two stations, whose body is LLC/SNAP. */
  record Data(
      int duration,
      MacAddress receiver,
      MacAddress transmitter,
      MacAddress bssid,
      int sequence,
      boolean retry,
      int etherType,
      Bytes payload)
      implements WifiFrame {}

  /** Request to send. The standard's has no trailer; a defence may add one. */
  record Rts(int duration, MacAddress receiver, MacAddress transmitter, Bytes trailer)
      implements WifiFrame {}

  /** Clear to send. The standard's has no trailer; a defence may add one. */
  record Cts(int duration, MacAddress receiver, Bytes trailer) implements WifiFrame {}

  /** Acknowledgement. */
  record Ack(int duration, MacAddress receiver) implements WifiFrame {}
}
