package org.overhear.core.mac;

/** How a {@link Station} gets its turn and sends. */
interface Radio {
  /** Calls {@link Station#granted} when the station may start an exchange. */
  void request(boolean rushed);

  /** An attempt is over. The next is a retry of the same frame, or else a fresh start. */
  void backOff(boolean retrying);

  /** Sends now, whatever else is in the air. */
  void transmit(Frame frame, long airTime);

  /** Whether another exchange has reserved the medium. */
  boolean isReserved();

  /** Withdraws any request. */
  void reset();
}
