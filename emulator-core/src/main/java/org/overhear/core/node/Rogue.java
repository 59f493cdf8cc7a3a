package org.overhear.core.node;

import org.overhear.wire.Address;
import org.overhear.wire.Packet;

/** What modified hardware can do. Only attacks are given it. */
public interface Rogue {
  /** Sends a packet in frames that name another transmitter. */
  void sendAs(Address transmitter, Address neighbour, Packet packet);

  /** Sends ahead of the queue and the processor, with no backoff and before a DIFS has passed. */
  void rush(Address neighbour, Packet packet);

  /** Also acknowledges and passes up the frames for another address. */
  void answerTo(Address alias);

  /** Hands a packet to an accomplice out of band, as if it had come from this node as neighbour. */
  void tunnel(Address accomplice, Packet packet);
}
