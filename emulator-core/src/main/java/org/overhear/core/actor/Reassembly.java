package org.overhear.core.actor;

import java.util.ArrayList;
import java.util.List;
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

  private static final class Partial {
    final Hop first;
    final List<Packet> pieces = new ArrayList<>(4);
    long latest;

    Partial(Hop first) {
      this.first = first;
    }

    boolean isOfSameDatagram(Hop hop) {
      Packet one = first.packet();
      Packet other = hop.packet();
      return one.identification() == other.identification()
          && first.from().equals(hop.from())
          && one.source().equals(other.source())
          && one.destination().equals(other.destination())
          && one.protocol() == other.protocol();
    }
  }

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

  /** In order of their latest fragments. There are seldom more than a few. */
  private final List<Partial> underWay = new ArrayList<>();

  Reassembly(Joined joined) {
    this.joined = joined;
  }

  /** The whole datagram, if this fragment completes one. */
  @Nullable Hop add(Hop hop, long now) {
    forgetStale(now);
    Packet fragment = hop.packet();
    Partial partial = take(hop);
    if (Fragments.offset(fragment) == 0) {
      partial = new Partial(hop);
    } else if (partial == null || !continues(partial.pieces, fragment)) {
      return null;
    }
    partial.pieces.add(fragment);
    if (Fragments.isLast(fragment)) {
      return hop.with(joined.of(partial.pieces));
    }
    if (!fragment.payload().isEmpty()) {
      partial.latest = now;
      underWay.add(partial);
    }
    return null;
  }

  private @Nullable Partial take(Hop hop) {
    for (int i = underWay.size() - 1; i >= 0; i--) {
      if (underWay.get(i).isOfSameDatagram(hop)) {
        return underWay.remove(i);
      }
    }
    return null;
  }

  private void forgetStale(long now) {
    while (!underWay.isEmpty()
        && (underWay.get(0).latest < now - PATIENCE_NANOS || underWay.size() > MAX_UNDER_WAY)) {
      underWay.remove(0);
    }
  }

  private static boolean continues(List<Packet> pieces, Packet next) {
    Packet last = pieces.get(pieces.size() - 1);
    return Fragments.offset(next) == Fragments.offset(last) + last.payload().length()
        && Fragments.offset(next) + next.length() + pieces.get(0).options().length() <= MAX_LENGTH;
  }
}
