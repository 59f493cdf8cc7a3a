package org.overhear.core.actor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Hop;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;
import org.overhear.wire.ip.Fragments;

/**
 * Joins fragments at every hop, as a firewall does, so that attacks and defences see whole packets.
 * A card sends a datagram's fragments together and in order, so a neighbour has at most one under
 * way, and a gap means that it will never be complete.
 */
final class Reassembly {
  private static final int MAX_NEIGHBOURS = 1024;
  private static final int MAX_LENGTH = 0xFFFF;

  private final Map<Address, List<Packet>> underWay = new LinkedHashMap<>();

  /** The whole datagram, if this fragment completes one. */
  @Nullable Hop add(Hop hop) {
    Packet fragment = hop.packet();
    List<Packet> pieces = underWay.remove(hop.from());
    if (Fragments.offset(fragment) == 0) {
      pieces = new ArrayList<>();
    } else if (pieces == null || !continues(pieces, fragment)) {
      return null;
    }
    pieces.add(fragment);
    if (Fragments.isLast(fragment)) {
      return hop.with(Fragments.join(pieces));
    }
    if (underWay.size() == MAX_NEIGHBOURS) {
      underWay.remove(underWay.keySet().iterator().next());
    }
    underWay.put(hop.from(), pieces);
    return null;
  }

  private static boolean continues(List<Packet> pieces, Packet next) {
    Packet last = pieces.get(pieces.size() - 1);
    return next.source().equals(last.source())
        && next.destination().equals(last.destination())
        && next.protocol() == last.protocol()
        && next.identification() == last.identification()
        && Fragments.offset(next) == Fragments.offset(last) + last.payload().length()
        && Fragments.offset(next) + next.length() + pieces.get(0).options().length() <= MAX_LENGTH;
  }
}
