package org.overhear.core.node;

import org.overhear.wire.Address;
import org.overhear.wire.Packet;

/**
 * A packet on one link. The addresses are those of the frame, which an attacker can forge.
 *
 * @param to the neighbour it is for, or a group address
 */
public record Hop(Address from, Address to, Packet packet) {
  public Hop with(Packet other) {
    return new Hop(from, to, other);
  }
}
