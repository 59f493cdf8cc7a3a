package org.overhear.protocols.stack;

import java.util.List;
import org.overhear.core.agent.RouteView;
import org.overhear.core.node.Hop;
import org.overhear.protocols.api.Hooks;

/** One node's instance of a routing protocol, from one boot until the node goes down. */
public interface Routing {
  /** What {@code Context.protocol} gives to attacks and defences. */
  Object hookContext();

  /** Takes the hooks, the attack's first, before {@link #start} and again when an attack starts. */
  void compose(List<Hooks> hooks);

  void start();

  /** A control packet for this node or for a group. It may be malformed. */
  void control(Hop hop);

  /**
   * Sends a packet for another node on its way, keeps it until there is a way, or drops it. It came
   * from a neighbour, with its TTL already lowered, or {@code hop.from()} is this node.
   */
  void route(Hop hop);

  /** The MAC gave a packet back. It is sent again or dropped. */
  void linkFailed(Hop hop);

  /** Data for this node arrived. */
  default void arrived(Hop hop) {}

  /** A packet between other nodes was received. */
  default void overheard(Hop hop) {}

  /** The valid routes, by destination. Asking changes nothing. */
  List<RouteView> routes();
}
