package org.overhear.core.agent;

import java.util.List;
import org.overhear.core.node.Hop;
import org.overhear.core.node.Node;
import org.overhear.core.node.Rogue;
import org.overhear.wire.Packet;

/** The software on a node, from one boot until it goes down. It gets one call at a time. */
public interface Agent {
  /** Makes the agent for each boot of each node. */
  interface Factory {
    Agent boot(Node node, Rogue rogue, boolean rebooted);
  }

  void start();

  /** The node's application sends a data packet. */
  void originate(Packet data);

  /** A whole datagram arrived for this node's link address, or for a group. */
  void received(Hop hop);

  /** A whole datagram for another node arrived. Only after {@link Node#overhear}. */
  void overheard(Hop hop);

  /** A packet left, acknowledged if the MAC acknowledges it. Only after {@link Node#overhear}. */
  void transmitted(Hop hop);

  /** The MAC gives a packet back. The agent sends it again or drops it. */
  void linkFailed(Hop hop);

  /** The valid routes, by destination. Asking changes nothing. */
  List<RouteView> routes();
}
