package org.overhear.core.node;

import java.util.Optional;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;

/**
 * Adds bytes to RTS and CTS frames, and sees those that the node receives. The answers are needed
 * within a SIFS, so a hook prepares anything costly beforehand and checks it afterwards.
 */
public interface HandshakeHook {
  /** What to append to the RTS that announces this packet, or each fragment of it. */
  Bytes rtsTrailer(Address receiver, Packet packet);

  /** What to append to the CTS that answers an RTS, or nothing to withhold the CTS. */
  Optional<Bytes> ctsTrailer(Address requester, Bytes rtsTrailer);

  /** How long a neighbour's CTS trailer is, so that an RTS reserves enough time. */
  int ctsTrailerLength();

  /** An RTS was received, whoever it was for. */
  default void heardRts(Address transmitter, Address receiver, Bytes trailer) {}

  /** A CTS was received, whoever it was for. A CTS does not name its transmitter. */
  default void heardCts(Address receiver, Bytes trailer) {}
}
