package org.overhear.protocols.linkstate;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Node;
import org.overhear.protocols.linkstate.api.Arc;
import org.overhear.protocols.linkstate.api.RouterLsa;
import org.overhear.wire.ospf.Lsa;
import org.overhear.wire.ospf.LsaHeader;
import org.overhear.wire.ospf.LsaKey;

/** The link-state database, RFC 2328 §12.2. Ages follow from the clock, so nothing ticks. */
final class Database {
  static final int CAPACITY = 1 << 16;

  /** The instance held of one LSA. */
  final class Entry {
    final long installed = node.now();
    long sentBack = Long.MIN_VALUE / 2;

    private final Lsa lsa;
    private @Nullable List<Arc> links;

    private Entry(Lsa lsa) {
      this.lsa = lsa;
    }

    LsaKey key() {
      return lsa.key();
    }

    private int age(int added) {
      long held = (node.now() - installed) / Parameters.SECOND;
      return (int) Math.min(LsaHeader.MAX_AGE, lsa.header().age() + held + added);
    }

    LsaHeader header() {
      return lsa.header().withAge(age(0));
    }

    /** §13.3: an LSA ages by InfTransDelay, a second, on each link. */
    Lsa forSending() {
      return lsa.withAge(age(1));
    }

    /** Whether it was already being withdrawn when it was installed. */
    boolean isWithdrawal() {
      return lsa.header().isMaxAge();
    }

    List<Arc> links() {
      if (links == null) {
        links = isWithdrawal() ? List.of() : RouterLsa.links(lsa);
      }
      return links;
    }
  }

  private final Node node;
  private final Map<LsaKey, Entry> entries = new LinkedHashMap<>();

  Database(Node node) {
    this.node = node;
  }

  @Nullable Entry get(LsaKey key) {
    return entries.get(key);
  }

  /** Whether this instance is more recent than the one held, or none is held. */
  boolean lacks(LsaHeader header) {
    Entry held = entries.get(header.key());
    return held == null || header.compareRecency(held.header()) > 0;
  }

  boolean hasRoomFor(LsaKey key) {
    return entries.size() < CAPACITY || entries.containsKey(key);
  }

  void install(Lsa lsa) {
    entries.put(lsa.key(), new Entry(lsa));
  }

  void remove(LsaKey key) {
    entries.remove(key);
  }

  Collection<Entry> all() {
    return entries.values();
  }
}
