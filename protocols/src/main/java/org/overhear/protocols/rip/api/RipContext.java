package org.overhear.protocols.rip.api;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.overhear.protocols.api.Context;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;
import org.overhear.wire.rip.TreeEntry;

/** What hooks can ask of, and do with, their node's RIP. */
public interface RipContext {
  static RipContext of(Context context) {
    return context.protocol(RipContext.class);
  }

  Duration updateInterval();

  /** How long a route lasts without being refreshed. */
  Duration timeout();

  /** The routers that were heard from and have not been lost since, in order of address. */
  List<Address> neighbours();

  boolean isNeighbour(Address router);

  /** Counts a defence's own message as a sign of life from a neighbour, new or known. */
  void heard(Address neighbour);

  /** Reports a link failure whose packet a hook has kept. */
  void linkFailed(Address neighbour);

  Optional<Address> nextHop(Address destination);

  /** Makes a tree the whole table. Its routes stay until replaced, or their next hop is lost. */
  void install(List<TreeEntry> tree);

  /** Asks for a triggered update. */
  void trigger();

  /** Asks for a triggered update in which a neighbour is a newcomer. */
  void sendTableTo(Address neighbour);

  /** Passes a tree through every {@link RipHooks#onPublish}. */
  void publish(Publication publication, Consumer<Publication> send);

  /** Sends a message through every {@link RipHooks#onSendMessage}. */
  void send(Envelope envelope);

  /** Sends a control packet in its turn, slowly enough for the interface queue. */
  void sendPaced(Address neighbour, Packet packet);

  /** Leaves this many of each message's 512 bytes free. Call it when installing. */
  void reserve(int bytes);
}
