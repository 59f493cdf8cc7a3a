package org.overhear.protocols.stack;

import org.overhear.core.node.Node;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;

/** The node as its routing protocol sees it. */
public interface Host {
  Node node();

  /** Whether the node ran before and has lost its memory. */
  boolean rebooted();

  /** Sends to a neighbour or a group through the hooks. Protocols never use {@code Node.send}. */
  void send(Address neighbour, Packet packet);
}
