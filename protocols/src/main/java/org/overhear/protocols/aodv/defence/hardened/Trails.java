package org.overhear.protocols.aodv.defence.hardened;

import java.util.Map;
import org.overhear.core.node.Hop;
import org.overhear.protocols.aodv.api.AodvContext;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.CustomMessage;
import org.overhear.wire.aodv.hardened.DataStamp;

/**
 * Where each flow's data comes from. Receipts and complaints go back that way, so they need no
 * route of their own. Nothing passes twice, which ends replays and loops alike.
 */
final class Trails {
  static final int MAX_FLOWS = 4096;

  private static final int MAX_REMEMBERED = 8192;

  private final AodvContext aodv;
  private final Map<Flow, Address> upstream = new BoundedMap<>(MAX_FLOWS);
  private final Map<Object, Boolean> passed = new BoundedMap<>(MAX_REMEMBERED);

  private record Flow(Address source, Address destination) {}

  Trails(AodvContext aodv) {
    this.aodv = aodv;
  }

  /** Whether this is the first sight of a stamp, a receipt or a complaint. */
  boolean isNew(Object message) {
    return passed.put(message, true) == null;
  }

  /** Notes the arrival of data, and says whether it is new. */
  boolean follow(Hop hop, DataStamp stamp) {
    boolean fresh = isNew(stamp);
    if (fresh) {
      upstream.put(new Flow(hop.packet().source(), hop.packet().destination()), hop.from());
    }
    return fresh;
  }

  void sendBack(Address source, Address destination, CustomMessage message) {
    Address neighbour = upstream.get(new Flow(source, destination));
    if (neighbour != null) {
      aodv.send(neighbour, 1, message);
    }
  }
}
