package org.overhear.wire.ip;

import java.util.ArrayList;
import java.util.List;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;

/** Splitting a datagram and joining it again, RFC 791 §3.2. */
public final class Fragments {
  private static final int MORE_FRAGMENTS = 0x2000;
  private static final int OFFSET_MASK = 0x1FFF;

  private Fragments() {}

  public static boolean isFragment(Packet packet) {
    return (packet.fragmentation() & (MORE_FRAGMENTS | OFFSET_MASK)) != 0;
  }

  public static boolean isLast(Packet fragment) {
    return (fragment.fragmentation() & MORE_FRAGMENTS) == 0;
  }

  /** Where the fragment's payload starts in the datagram's, in bytes. */
  public static int offset(Packet fragment) {
    return (fragment.fragmentation() & OFFSET_MASK) * 8;
  }

  /** A whole datagram as pieces of at most {@code mtu} bytes. */
  public static List<Packet> split(Packet whole, int mtu) {
    if (whole.length() <= mtu) {
      return List.of(whole);
    }
    Bytes payload = whole.payload();
    int step = (mtu - (whole.length() - payload.length())) & ~7;
    List<Packet> fragments = new ArrayList<>();
    for (int from = 0; from < payload.length(); from += step) {
      int to = Math.min(from + step, payload.length());
      int more = to < payload.length() ? MORE_FRAGMENTS : 0;
      fragments.add(with(whole, more | from / 8, payload.slice(from, to)));
    }
    return fragments;
  }

  /** The datagram of which these are all the fragments, in order and without overlap. */
  public static Packet join(List<Packet> fragments) {
    if (fragments.size() == 1) {
      return fragments.get(0);
    }
    Packet last = fragments.get(fragments.size() - 1);
    Bytes payload =
        Bytes.build(
            offset(last) + last.payload().length(),
            out -> fragments.forEach(fragment -> fragment.payload().writeTo(out)));
    return with(fragments.get(0), 0, payload);
  }

  private static Packet with(Packet header, int fragmentation, Bytes payload) {
    return new Packet(
        header.source(),
        header.destination(),
        header.protocol(),
        header.ttl(),
        header.typeOfService(),
        header.identification(),
        fragmentation,
        header.options(),
        payload);
  }
}
