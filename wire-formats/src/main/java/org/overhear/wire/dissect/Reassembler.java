package org.overhear.wire.dissect;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;
import org.overhear.wire.ip.Fragments;
import org.overhear.wire.ip.Ipv4Codec;

/**
 * Joins the IP fragments of a capture, which come in any order and, being retried, more than once.
 * A capture shows a datagram on each of its hops, so each sender's fragments are kept apart.
 */
final class Reassembler {
  private static final int MAX_DATAGRAMS = 256;
  private static final int MAX_FRAGMENTS = 128;
  private static final int MAX_LENGTH = 0xFFFF;

  private record Key(long sender, Address source, Address destination, int protocol, int id) {}

  private final Map<Key, NavigableMap<Integer, Packet>> underWay = new LinkedHashMap<>();

  /** The whole datagram, if this fragment completes one. */
  @Nullable Packet add(long sender, Packet fragment) {
    Key key =
        new Key(
            sender,
            fragment.source(),
            fragment.destination(),
            fragment.protocol(),
            fragment.identification());
    NavigableMap<Integer, Packet> pieces = underWay.computeIfAbsent(key, unused -> new TreeMap<>());
    pieces.put(Fragments.offset(fragment), fragment);
    boolean complete = isComplete(pieces);
    boolean tooLarge = pieces.size() > MAX_FRAGMENTS || length(pieces) > MAX_LENGTH;
    if (complete || tooLarge) {
      underWay.remove(key);
    } else if (underWay.size() > MAX_DATAGRAMS) {
      underWay.remove(underWay.keySet().iterator().next());
    }
    return complete && !tooLarge ? Fragments.join(new ArrayList<>(pieces.values())) : null;
  }

  private static boolean isComplete(NavigableMap<Integer, Packet> pieces) {
    int next = 0;
    for (Packet piece : pieces.values()) {
      if (Fragments.offset(piece) != next) {
        return false;
      }
      next += piece.payload().length();
    }
    return Fragments.isLast(pieces.lastEntry().getValue());
  }

  private static int length(NavigableMap<Integer, Packet> pieces) {
    int length = Ipv4Codec.HEADER_LENGTH + pieces.firstEntry().getValue().options().length();
    for (Packet piece : pieces.values()) {
      length += piece.payload().length();
    }
    return length;
  }
}
