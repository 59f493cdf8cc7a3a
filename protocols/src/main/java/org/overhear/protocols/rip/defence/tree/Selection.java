package org.overhear.protocols.rip.defence.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.overhear.protocols.rip.api.RouteTrees;
import org.overhear.wire.Address;
import org.overhear.wire.rip.Beacon.Avoided;
import org.overhear.wire.rip.RipEntry;
import org.overhear.wire.rip.TreeEntry;

/**
 * Grows a router's own tree from its neighbours' trees, a hop at a time. A neighbour's entry counts
 * only if its antecedent is already in the tree, one hop nearer. So the result is a true tree even
 * while routes converge, no check ever fails on it, and nothing counts to infinity.
 */
final class Selection {
  /** So that a tree fits in one datagram, with the addresses of all who wait for it. */
  static final int MAX_ROUTERS = 3200;

  private static final Comparator<TreeEntry> NEAREST_FIRST =
      Comparator.comparingInt(TreeEntry::hopLength).thenComparing(TreeEntry::destination);

  private final Address self;
  private final Map<Address, List<TreeEntry>> offers;
  private final Map<Address, TreeEntry> before = new HashMap<>();
  private final Map<Address, TreeEntry> reached = new LinkedHashMap<>();

  /**
   * Prepares one selection.
   *
   * @param offers each neighbour's tree, nearest entries first; empty if it has none accepted
   * @param previous the last result, which wins ties so that routes stay as they are
   */
  Selection(Address self, Map<Address, List<TreeEntry>> offers, List<TreeEntry> previous) {
    this.self = self;
    this.offers = offers;
    previous.forEach(entry -> before.put(entry.destination(), entry));
    reached.put(self, new TreeEntry(self, self, self, 0, 0));
  }

  static List<TreeEntry> nearestFirst(List<TreeEntry> tree) {
    for (int i = 1; i < tree.size(); i++) {
      if (tree.get(i - 1).hopLength() > tree.get(i).hopLength()) {
        return tree.stream().sorted(NEAREST_FIRST).toList();
      }
    }
    return tree;
  }

  /** The shortest paths without the avoided links, which serve only where nothing else does. */
  List<TreeEntry> tree(Set<Avoided> avoided) {
    grow(avoided, true);
    if (!avoided.isEmpty()) {
      grow(Set.of(), false);
    }
    List<TreeEntry> entries = new ArrayList<>(reached.values());
    entries.sort(NEAREST_FIRST);
    // Only invented routers make more. Antecedents come first, so the nearest are still a tree.
    List<TreeEntry> nearest = entries.subList(0, Math.min(entries.size(), MAX_ROUTERS));
    return RouteTrees.rebuilt(self, nearest).orElseThrow();
  }

  private void grow(Set<Avoided> avoided, boolean keepTies) {
    List<Address> usable =
        offers.keySet().stream().filter(neighbour -> !avoids(avoided, self, neighbour)).toList();
    usable.forEach(next -> reached.putIfAbsent(next, new TreeEntry(next, next, self, 1, 0)));
    int[] cursors = new int[usable.size()];
    for (int hops = 2; hops < RipEntry.INFINITY; hops++) {
      for (int i = 0; i < cursors.length; i++) {
        Address neighbour = usable.get(i);
        List<TreeEntry> offer =
            avoids(avoided, neighbour, Address.ANY)
                ? List.of()
                : offers.getOrDefault(neighbour, List.of());
        while (cursors[i] < offer.size()) {
          TreeEntry entry = offer.get(cursors[i]);
          if (entry.hopLength() >= hops) {
            break;
          }
          cursors[i]++;
          if (!avoids(avoided, entry.antecedent(), entry.destination())) {
            consider(entry, neighbour, hops, keepTies);
          }
        }
      }
    }
  }

  private void consider(TreeEntry entry, Address neighbour, int hops, boolean keepTies) {
    TreeEntry known = reached.get(entry.destination());
    if (known != null && !(keepTies && known.hopLength() == hops && isAsBefore(entry, neighbour))) {
      return;
    }
    TreeEntry antecedent = reached.get(entry.antecedent());
    // Everybody gets the same table, so poisoning the reverse is left to the receiver.
    boolean poisoned = entry.nextHop().equals(self);
    if (!poisoned && antecedent != null && antecedent.hopLength() == hops - 1) {
      reached.put(
          entry.destination(),
          new TreeEntry(entry.destination(), neighbour, entry.antecedent(), hops, 0));
    }
  }

  private boolean isAsBefore(TreeEntry entry, Address neighbour) {
    TreeEntry old = before.get(entry.destination());
    return old != null
        && old.nextHop().equals(neighbour)
        && old.antecedent().equals(entry.antecedent());
  }

  private boolean avoids(Set<Avoided> avoided, Address from, Address to) {
    return !avoided.isEmpty()
        && (avoided.contains(new Avoided(from, to))
            || (!from.equals(self) && avoided.contains(new Avoided(from, Address.ANY))));
  }
}
