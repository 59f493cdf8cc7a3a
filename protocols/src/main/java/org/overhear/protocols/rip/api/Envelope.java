package org.overhear.protocols.rip.api;

import org.overhear.wire.Address;
import org.overhear.wire.rip.RipMessage;

/**
 * A RIP message with its addresses.
 *
 * @param to the datagram's destination
 * @param neighbour the other end of the link; a group if the message goes to all who hear it
 * @param port the other router's UDP port
 */
public record Envelope(Address from, Address to, Address neighbour, int port, RipMessage message) {
  /** A message between two routers' RIP ports. */
  public Envelope(Address from, Address to, RipMessage message) {
    this(from, to, to, RipMessage.PORT, message);
  }

  public Envelope with(RipMessage other) {
    return new Envelope(from, to, neighbour, port, other);
  }
}
