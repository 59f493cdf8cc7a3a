package org.overhear.testbeds.conform.bench;

import org.overhear.core.node.Event;
import org.overhear.core.node.Hop;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;

/** Told of all that the nodes on a {@link Bench} do, in order. */
public interface Witness {
  /** A node sends a packet. Returns whether it may reach the other running nodes. */
  default boolean sent(Address node, Hop hop) {
    return true;
  }

  /** A node that has a hook on its MAC sends an RTS or a CTS, as {@code type} says. */
  default void handshake(Address node, String type, Address receiver, Bytes trailer) {}

  default void delivered(Address node, Packet data) {}

  default void dropped(Address node, Packet packet, String cause) {}

  default void reported(Address node, Event event) {}
}
