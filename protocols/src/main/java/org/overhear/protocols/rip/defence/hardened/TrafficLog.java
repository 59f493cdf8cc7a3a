package org.overhear.protocols.rip.defence.hardened;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.overhear.core.node.Hop;
import org.overhear.crypto.Keyring;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.rip.Sealed.Passage;
import org.overhear.wire.rip.Sealed.TrafficReport;

/** What one router did with each data packet, for its reports to the trusted router. */
final class TrafficLog {
  private static final int FINGERPRINTS_PER_REPORT = 256;
  private static final int CAPACITY = 4096;

  /** What fits in a datagram. Only packets chosen for their fingerprints make a sample so large. */
  private static final int MAX_LISTED = 2048;

  /** What a full log needs. A report that claims a thinner sample is not believed. */
  static final int MAX_SAMPLING = Integer.numberOfTrailingZeros(CAPACITY / FINGERPRINTS_PER_REPORT);

  /** Reports are not acknowledged, so each packet is in this many. */
  private static final int COPIES = 2;

  private record Way(Address from, Address to, Address destination) {}

  private record Entry(Way way, int fingerprint) {}

  private final Address self;
  private final Keyring keys;

  /** Packets taken from a neighbour and not seen since. An honest router has none for long. */
  private final Map<Integer, Way> open = new BoundedMap<>(CAPACITY);

  /** How many more reports each entry belongs in. */
  private final Map<Entry, Integer> entries = new BoundedMap<>(CAPACITY);

  TrafficLog(Context context) {
    self = context.node().address();
    keys = context.keys();
  }

  /** A hash of all that no router on the way may change. */
  int fingerprint(Packet data) {
    Bytes fixed =
        Bytes.build(
            12 + data.payload().length(),
            out -> {
              out.writeInt(data.source().bits()).writeInt(data.destination().bits());
              data.payload()
                  .writeTo(out.writeShort(data.identification()).writeShort(data.protocol()));
            });
    return Bytes.copyOf(keys.hash(fixed.toArray())).i32(0);
  }

  void took(Hop hop, int fingerprint) {
    Packet data = hop.packet();
    if (data.destination().equals(self) || data.destination().isGroup() || data.ttl() <= 1) {
      entries.put(new Entry(new Way(hop.from(), self, data.destination()), fingerprint), COPIES);
    } else {
      open.put(fingerprint, new Way(hop.from(), Address.ANY, data.destination()));
    }
  }

  void gave(Hop hop) {
    close(hop.packet(), hop.to());
  }

  /** The packet cannot go on now. Returns its fingerprint. */
  int kept(Packet data) {
    return close(data, self);
  }

  /** The MAC could not hand the packet over after all. */
  void returned(Hop hop) {
    int fingerprint = fingerprint(hop.packet());
    entries.keySet().stream()
        .filter(entry -> entry.fingerprint() == fingerprint && entry.way().to().equals(hop.to()))
        .findFirst()
        .ifPresent(
            entry -> {
              entries.remove(entry);
              open.put(
                  fingerprint, new Way(entry.way().from(), Address.ANY, entry.way().destination()));
            });
  }

  private int close(Packet data, Address to) {
    int fingerprint = fingerprint(data);
    Way taken = open.remove(fingerprint);
    Way way = new Way(taken == null ? self : taken.from(), to, data.destination());
    entries.put(new Entry(way, fingerprint), COPIES);
    return fingerprint;
  }

  /**
   * Sends a report if there is anything to say. It is kept for later if {@code send} has no way.
   */
  void report(Predicate<TrafficReport> send) {
    open.forEach((fingerprint, way) -> entries.put(new Entry(way, fingerprint), COPIES));
    open.clear();
    if (!entries.isEmpty() && send.test(compose())) {
      entries.replaceAll((entry, copies) -> copies - 1);
      entries.values().removeIf(copies -> copies == 0);
    }
  }

  /** A busy router lists a sample, chosen by fingerprint so that all list the same packets. */
  private TrafficReport compose() {
    int sampling = 0;
    while ((entries.size() >> sampling) > FINGERPRINTS_PER_REPORT) {
      sampling++;
    }
    Map<Way, List<Integer>> grouped = new LinkedHashMap<>();
    int listed = 0;
    for (Entry entry : entries.keySet()) {
      if (isSampled(entry.fingerprint(), sampling) && listed++ < MAX_LISTED) {
        grouped.computeIfAbsent(entry.way(), way -> new ArrayList<>()).add(entry.fingerprint());
      }
    }
    List<Passage> passages = new ArrayList<>();
    grouped.forEach(
        (way, all) -> passages.add(new Passage(way.from(), way.to(), way.destination(), all)));
    return new TrafficReport(sampling, passages);
  }

  static boolean isSampled(int fingerprint, int sampling) {
    return Integer.numberOfTrailingZeros(fingerprint) >= sampling;
  }
}
