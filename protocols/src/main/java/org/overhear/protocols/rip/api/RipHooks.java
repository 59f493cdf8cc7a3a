package org.overhear.protocols.rip.api;

import java.util.List;
import java.util.function.Consumer;
import org.overhear.core.node.Hop;
import org.overhear.protocols.api.Hooks;
import org.overhear.wire.Address;

/** The points at which an attack or defence acts on RIP. {@link Hooks} explains filters. */
public interface RipHooks extends Hooks {
  /**
   * An update that is due.
   *
   * @param regular whether the update timer ran out, so that everybody gets the whole table
   * @param newcomers neighbours that get the whole table in any case
   */
  record Round(boolean regular, List<Address> newcomers) {}

  /** A RIP message arrived. One that is still authenticated after the hooks is discarded. */
  default void onMessage(Envelope envelope, Consumer<Envelope> next) {
    next.accept(envelope);
  }

  /** A RIP message is about to be sent. The attack comes first, so defences seal what it made. */
  default void onSendMessage(Envelope envelope, Consumer<Envelope> next) {
    next.accept(envelope);
  }

  /** An update is due. A defence that has a format of its own sends that, and passes nothing on. */
  default void onUpdate(Round round, Consumer<Round> next) {
    next.accept(round);
  }

  /** A defence that exchanges route trees is about to send one. */
  default void onPublish(Publication publication, Consumer<Publication> next) {
    next.accept(publication);
  }

  /** A packet has no route, and is about to be dropped. */
  default void onNoRoute(Hop hop, Consumer<Hop> next) {
    next.accept(hop);
  }

  /** A router became a neighbour, or ceased to be one. */
  default void onNeighbour(Address neighbour, boolean up) {}
}
