package org.overhear.protocols.api;

import java.util.List;
import java.util.Optional;
import org.overhear.core.node.Node;
import org.overhear.crypto.Keyring;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;

/** One node, and what its administrator installed beforehand, as one component sees them. */
public interface Context {
  Node node();

  /** The options that the scenario gave this component. */
  Options options();

  /** This node's private keys and everybody's public ones. Using them takes virtual time. */
  Keyring keys();

  /** Every node that was issued a key, in order of address. */
  List<Address> members();

  /** The options of a defence, if the network runs it. */
  Optional<Options> defence(String name);

  /** The trusted routers, in order of preference. Empty unless a defence asked for some. */
  List<Address> trustedRouters();

  /** The links at time 0 if this node is a trusted router, and otherwise none. */
  List<Link> surveyedLinks();

  /** The running protocol's own interface for hooks, such as {@code AodvContext}. */
  <T> T protocol(Class<T> type);

  /** This node's hooks of the given class, if an installed attack or defence made any. */
  <T> Optional<T> hooks(Class<T> type);

  /** Sends to a neighbour through every {@link Hooks#onSend}. */
  void send(Address neighbour, Packet packet);

  /** Has the protocol find a way for a packet from this node to its destination. */
  void route(Packet packet);

  /** A link in both directions. */
  record Link(Address one, Address other) {}
}
