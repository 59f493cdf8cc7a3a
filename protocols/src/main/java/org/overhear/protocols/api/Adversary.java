package org.overhear.protocols.api;

import java.util.List;
import java.util.function.Supplier;
import org.overhear.core.node.Rogue;
import org.overhear.crypto.Keyring;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;

/** What an attacker has beyond what any node has. */
public interface Adversary {
  /** Counts a packet that this attacker delayed, altered, forged or tunnelled. */
  void acted();

  /** Discards a packet, and counts that. */
  void drop(Packet packet);

  Rogue hardware();

  /** The nodes that run this same attack, this one included, in the scenario's order. */
  List<Address> gang();

  /** The keys of a member of the gang. This node's processor pays for their use. */
  Keyring keysOf(Address accomplice);

  /** Keys for an invented identity. No administrator has certified them. */
  Keyring inventKeys(Address identity);

  /** The one object of this class that the gang shares, made on first use. */
  <T> T shared(Class<T> type, Supplier<T> maker);
}
