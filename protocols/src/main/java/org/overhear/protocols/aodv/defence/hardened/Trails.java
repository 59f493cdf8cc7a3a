package org.overhear.protocols.aodv.defence.hardened;

import java.util.Map;
import org.overhear.core.node.Hop;
import org.overhear.protocols.aodv.api.AodvContext;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.CustomMessage;
import org.overhear.wire.aodv.hardened.Complaint;
import org.overhear.wire.aodv.hardened.DataStamp;
import org.overhear.wire.aodv.hardened.Receipt;
import org.overhear.wire.ip.UdpCodec;

/**
 * Where each flow's data comes from. Receipts and complaints go back that way, so they need no
 * route of their own. Nothing passes twice, which ends replays and loops alike.
 */
final class Trails {
  static final int MAX_FLOWS = 4096;

  private static final int MAX_REMEMBERED = 8192;
  private static final long COMPLAINT_GAP_NANOS = 900_000_000;

  private final AodvContext aodv;
  private final Map<Flow, Address> upstream = new BoundedMap<>(MAX_FLOWS);
  private final Map<Flow, Long> quietUntil = new BoundedMap<>(MAX_FLOWS);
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

  /** Whether to pass on a complaint. A flood of them would say no more than a few do. */
  boolean hasRoomFor(Complaint complaint, long now) {
    Flow flow = new Flow(complaint.source(), complaint.destination());
    if (now < quietUntil.getOrDefault(flow, 0L) || !isNew(complaint)) {
      return false;
    }
    quietUntil.put(flow, now + COMPLAINT_GAP_NANOS);
    return true;
  }

  static boolean isGoingBack(Packet packet) {
    if (!UdpCodec.isFor(AodvMessage.PORT, packet)
        || packet.payload().length() == UdpCodec.HEADER_LENGTH) {
      return false;
    }
    int type = packet.payload().u8(UdpCodec.HEADER_LENGTH);
    return type == Receipt.TYPE || type == Complaint.TYPE;
  }

  void sendBack(Address source, Address destination, CustomMessage message) {
    Address neighbour = upstream.get(new Flow(source, destination));
    if (neighbour != null) {
      aodv.send(neighbour, 1, message);
    }
  }
}
