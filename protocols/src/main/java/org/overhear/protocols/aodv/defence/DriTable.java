package org.overhear.protocols.aodv.defence;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.defence.DriEntry;

/** A node's Data Routing Information: with whom it has exchanged data, and in which direction. */
final class DriTable {
  private static final int MAX_SHARED = 64;

  private final Map<Address, DriEntry> entries = new BoundedMap<>(Guard.TABLE_SIZE);

  /** Nodes further off that passed a check. To name one as a next hop is not to have used it. */
  private final Map<Address, Boolean> cleared = new BoundedMap<>(Guard.TABLE_SIZE);

  DriEntry entry(Address neighbour) {
    return entries.getOrDefault(neighbour, DriEntry.NONE);
  }

  void routedFrom(Address neighbour) {
    entries.put(neighbour, new DriEntry(true, entry(neighbour).through()));
  }

  void routedThrough(Address neighbour) {
    entries.put(neighbour, new DriEntry(entry(neighbour).from(), true));
  }

  void clear(Address other) {
    cleared.put(other, true);
  }

  boolean isReliable(Address other) {
    return entry(other).through() || cleared.containsKey(other);
  }

  List<Address> reliable() {
    return Stream.concat(entries.keySet().stream(), cleared.keySet().stream())
        .filter(this::isReliable)
        .distinct()
        .limit(MAX_SHARED)
        .toList();
  }
}
