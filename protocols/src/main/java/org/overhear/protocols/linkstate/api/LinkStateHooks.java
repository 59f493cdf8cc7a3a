package org.overhear.protocols.linkstate.api;

import java.util.List;
import java.util.function.Consumer;
import org.overhear.core.node.Hop;
import org.overhear.protocols.api.Hooks;
import org.overhear.wire.ospf.Lsa;

/** The points that link-state routing adds to {@link Hooks}. Filters work as they do there. */
public interface LinkStateHooks extends Hooks {
  /** A well-formed OSPF packet arrived. */
  default void onOspfReceive(Envelope envelope, Consumer<Envelope> next) {
    next.accept(envelope);
  }

  /** An OSPF packet is about to be encoded. */
  default void onOspfSend(Envelope envelope, Consumer<Envelope> next) {
    next.accept(envelope);
  }

  /** This node's links are about to go into its router-LSA. */
  default void onAdvertise(List<Arc> links, Consumer<List<Arc>> next) {
    next.accept(links);
  }

  /** A neighbour sent an LSA that is more recent than the one held, if any is. */
  default void onLsa(Lsa lsa, Consumer<Lsa> next) {
    next.accept(lsa);
  }

  /** A packet needs a next hop: it is new, or being forwarded, or the MAC gave it back. */
  default void onRoute(Hop hop, Consumer<Hop> next) {
    next.accept(hop);
  }

  /**
   * The links to find paths over, given this node's own and those in router-LSAs. It must change
   * nothing; call {@link LinkStateContext#topologyChanged} when its answer would differ.
   */
  default List<Arc> topology(List<Arc> known) {
    return known;
  }
}
