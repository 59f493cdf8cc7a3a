package org.overhear.protocols.linkstate.api;

import java.time.Duration;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.overhear.protocols.api.Context;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.ospf.Lsa;
import org.overhear.wire.ospf.LsaKey;

/** One node's link-state routing, as its attack and defences see it. */
public interface LinkStateContext {
  static LinkStateContext of(Context context) {
    return context.protocol(LinkStateContext.class);
  }

  Duration deadInterval();

  /** Whether this node and another hear each other's hellos. */
  boolean isNeighbour(Address other);

  /** This node's true links, to the neighbours whose databases agree with its own. */
  List<Arc> links();

  /** The link that this node would have to a neighbour. */
  Arc linkTo(Address neighbour);

  /** The cheapest path, without this node and with the destination. Empty if there is none. */
  List<Address> path(Address destination);

  /** The same over some of the links. It is worked out anew on every call. */
  List<Address> path(Address destination, Predicate<Arc> allowed);

  /** Has paths worked out again before their next use. */
  void topologyChanged();

  /** Has {@link LinkStateHooks#onAdvertise} asked again soon. */
  void advertise();

  /**
   * Floods an LSA of this node's and keeps it fresh.
   *
   * @param body makes the body for a sequence number
   */
  void originate(LsaKey key, IntFunction<Bytes> body);

  /** Stores and floods an LSA in any router's name, without checking it. */
  void inject(Lsa lsa);
}
