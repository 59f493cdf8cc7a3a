package org.overhear.core.actor;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Hop;
import org.overhear.wire.Packet;
import org.overhear.wire.ip.Fragments;

/**
 * Joins fragments at every hop, as a firewall does, so that attacks and defences see whole packets.
 * A card sends a datagram's fragments in order, so a gap means that it will never be complete.
 */
final class Reassembly {
  private static final int MAX_UNDER_WAY = 256;
  private static final int MAX_LENGTH = 0xFFFF;
  private static final long PATIENCE_NANOS = 5_000_000_000L;

  private record Key(
      int neighbour, int source, int destination, int protocol, int identification) {}

  private record Partial(List<Packet> pieces, long latest) {}

  /** One run's latest whole datagram, so that all who received the same pieces share one copy. */
  static final class Joined {
    private List<Packet> pieces = List.of();
    private @Nullable Packet whole;

    Packet of(List<Packet> received) {
      if (whole == null || !received.equals(pieces)) {
        pieces = received;
        whole = Fragments.join(received);
      }
      return whole;
    }
  }

  private final Joined joined;
  private final Map<Key, Partial> underWay = new LinkedHashMap<>();

  Reassembly(Joined joined) {
    this.joined = joined;
  }

  /** The whole datagram, if this fragment completes one. */
  @Nullable Hop add(Hop hop, long now) {
    forgetStale(now);
    Packet fragment = hop.packet();
    Key key =
        new Key(
            hop.from().bits(),
            fragment.source().bits(),
            fragment.destination().bits(),
            fragment.protocol(),
            fragment.identification());
    Partial partial = underWay.remove(key);
    List<Packet> pieces;
    if (Fragments.offset(fragment) == 0) {
      pieces = new ArrayList<>();
    } else if (partial != null && continues(partial.pieces(), fragment)) {
      pieces = partial.pieces();
    } else {
      return null;
    }
    pieces.add(fragment);
    if (Fragments.isLast(fragment)) {
      return hop.with(joined.of(pieces));
    }
    if (!fragment.payload().isEmpty()) {
      underWay.put(key, new Partial(pieces, now));
    }
    return null;
  }

  private void forgetStale(long now) {
    Iterator<Partial> oldestFirst = underWay.values().iterator();
    while (oldestFirst.hasNext()
        && (oldestFirst.next().latest() < now - PATIENCE_NANOS
            || underWay.size() > MAX_UNDER_WAY)) {
      oldestFirst.remove();
    }
  }

  private static boolean continues(List<Packet> pieces, Packet next) {
    Packet last = pieces.get(pieces.size() - 1);
    return Fragments.offset(next) == Fragments.offset(last) + last.payload().length()
        && Fragments.offset(next) + next.length() + pieces.get(0).options().length() <= MAX_LENGTH;
  }
}
