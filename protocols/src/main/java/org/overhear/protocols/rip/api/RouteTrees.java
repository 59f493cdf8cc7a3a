package org.overhear.protocols.rip.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.overhear.wire.Address;
import org.overhear.wire.rip.RipEntry;
import org.overhear.wire.rip.TreeEntry;

/** The arithmetic of a tree of routes. */
public final class RouteTrees {
  private static final int NONE = -1;

  private RouteTrees() {}

  /**
   * The same entries with the hop lengths and path sums that their antecedents imply, or nothing if
   * the antecedents do not form one tree under {@code root}.
   */
  public static Optional<List<TreeEntry>> rebuilt(Address root, List<TreeEntry> entries) {
    List<TreeEntry> given = new ArrayList<>(entries);
    int[] parents = parents(root, given);
    if (parents == null) {
      return Optional.empty();
    }
    int[] hopLengths = new int[parents.length];
    int[] pathSums = new int[parents.length];
    for (int entry = 0; entry < parents.length; entry++) {
      for (int at = entry; parents[at] != NONE; at = parents[at]) {
        // Deeper than RIP can count, as every cycle is.
        if (++hopLengths[entry] >= RipEntry.INFINITY) {
          return Optional.empty();
        }
      }
      // ps(x) = hl(x) + Σ ps(children), so each hop length counts in every ancestor's sum.
      for (int at = entry; at != NONE; at = parents[at]) {
        pathSums[at] += hopLengths[entry];
      }
    }
    for (int i = 0; i < parents.length; i++) {
      TreeEntry entry = given.get(i);
      given.set(
          i,
          new TreeEntry(
              entry.destination(),
              entry.nextHop(),
              entry.antecedent(),
              hopLengths[i],
              pathSums[i]));
    }
    return Optional.of(given);
  }

  /** Each entry's antecedent as an index, or null if one is missing or a router is listed twice. */
  private static int @Nullable [] parents(Address root, List<TreeEntry> entries) {
    Map<Address, Integer> index = new HashMap<>(2 * entries.size());
    for (TreeEntry entry : entries) {
      if (index.put(entry.destination(), index.size()) != null) {
        return null;
      }
    }
    int[] parents = new int[entries.size()];
    for (int i = 0; i < parents.length; i++) {
      TreeEntry entry = entries.get(i);
      Integer parent = index.get(entry.antecedent());
      boolean isRoot = entry.destination().equals(root);
      if (parent == null || (isRoot && parent != i)) {
        return null;
      }
      parents[i] = isRoot ? NONE : parent;
    }
    return index.containsKey(root) ? parents : null;
  }
}
