package org.overhear.protocols.rip.attack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.rip.api.RouteTrees;
import org.overhear.wire.Address;
import org.overhear.wire.rip.RipEntry;
import org.overhear.wire.rip.TreeEntry;

/** The lies that attackers tell. */
final class Lies {
  private final Address self;
  private final List<Address> members;
  private final RandomGenerator random;

  Lies(Context context) {
    self = context.node().address();
    members = context.members();
    random = context.node().random("lies");
  }

  private record Told(UnaryOperator<List<RipEntry>> response, UnaryOperator<List<TreeEntry>> tree)
      implements Lie {
    @Override
    public List<RipEntry> inResponse(List<RipEntry> truth) {
      return response.apply(truth);
    }

    @Override
    public List<TreeEntry> inTree(List<TreeEntry> truth) {
      return tree.apply(truth);
    }
  }

  /** The lowest cost to every destination. */
  Lie everythingIsNear() {
    return new Told(
        truth -> truth.stream().map(entry -> entry.withMetric(1)).toList(), this::flattened);
  }

  /** Entries drawn at random get a nearer antecedent. The rest of the update stays as it was. */
  Lie atRandom(int pairs) {
    return new Told(truth -> lowered(truth, pairs, false), truth -> movedAtRandom(truth, pairs));
  }

  /** The changes are spent on lies whose every consequence they can cover. */
  Lie evasive(int pairs) {
    return new Told(truth -> lowered(truth, pairs, false), truth -> movedUnseen(truth, pairs));
  }

  /** Destinations become neighbours, and all that follows from that is recomputed. */
  Lie consistent(int pairs) {
    return new Told(
        truth -> lowered(truth, pairs, true),
        truth -> {
          List<Integer> far = drawn(truth, entry -> entry.hopLength() > 1, pairs);
          return recomputed(far.isEmpty() ? invented(truth, pairs) : adopted(truth, far));
        });
  }

  private List<RipEntry> lowered(List<RipEntry> truth, int pairs, boolean fully) {
    List<RipEntry> lie = new ArrayList<>(truth);
    for (int index : drawn(truth, entry -> entry.metric() > 1, pairs)) {
      RipEntry entry = truth.get(index);
      lie.set(index, entry.withMetric(fully ? 1 : random.nextInt(1, entry.metric())));
    }
    return lie;
  }

  private List<TreeEntry> flattened(List<TreeEntry> truth) {
    return invented(truth, members.size()).stream()
        .map(
            entry ->
                new TreeEntry(
                    entry.destination(),
                    entry.destination(),
                    entry.antecedent(),
                    Math.min(1, entry.hopLength()),
                    entry.pathSum()))
        .toList();
  }

  private List<TreeEntry> movedAtRandom(List<TreeEntry> truth, int pairs) {
    List<Integer> far = drawn(truth, entry -> entry.hopLength() > 1, pairs);
    List<TreeEntry> lie = far.isEmpty() ? invented(truth, pairs) : new ArrayList<>(truth);
    for (int index : far) {
      TreeEntry entry = truth.get(index);
      int nearer = drawn(truth, other -> other.hopLength() < entry.hopLength() - 1, 1).get(0);
      lie.set(index, under(truth.get(nearer), entry));
    }
    return lie;
  }

  /**
   * A leaf that becomes a neighbour changes its own entry and its ancestors' path sums, and nothing
   * else. So the nearest leaves are the cheapest, and the very cheapest takes three entries.
   */
  private List<TreeEntry> movedUnseen(List<TreeEntry> truth, int pairs) {
    Map<Address, Integer> indices = new HashMap<>();
    Set<Address> antecedents = new HashSet<>();
    for (TreeEntry entry : truth) {
      indices.put(entry.destination(), indices.size());
      antecedents.add(entry.antecedent());
    }
    List<Integer> leaves =
        drawn(
            truth,
            entry -> entry.hopLength() > 1 && !antecedents.contains(entry.destination()),
            truth.size());
    if (leaves.isEmpty()) {
      return pairs == 1 ? invented(truth, 1) : recomputed(invented(truth, pairs - 1));
    }
    leaves.sort(Comparator.comparingInt(index -> truth.get(index).hopLength()));
    List<Integer> moved = new ArrayList<>();
    Set<Integer> changed = new LinkedHashSet<>();
    for (int leaf : leaves) {
      Set<Integer> more = new LinkedHashSet<>(changed);
      int at = leaf;
      while (more.add(at)) {
        at = indices.getOrDefault(truth.get(at).antecedent(), at);
      }
      // If not even the cheapest can be covered, it covers what it can.
      if (more.size() <= pairs || moved.isEmpty()) {
        moved.add(leaf);
        changed = more;
      }
    }
    List<TreeEntry> whole = recomputed(adopted(truth, moved));
    List<TreeEntry> lie = new ArrayList<>(truth);
    changed.stream().limit(pairs).forEach(index -> lie.set(index, whole.get(index)));
    return lie;
  }

  private static List<TreeEntry> adopted(List<TreeEntry> truth, List<Integer> indices) {
    List<TreeEntry> lie = new ArrayList<>(truth);
    indices.forEach(index -> lie.set(index, under(truth.get(0), truth.get(index))));
    return lie;
  }

  private static TreeEntry under(TreeEntry antecedent, TreeEntry entry) {
    int hops = antecedent.hopLength() + 1;
    return new TreeEntry(
        entry.destination(),
        hops == 1 ? entry.destination() : antecedent.nextHop(),
        antecedent.destination(),
        hops,
        entry.pathSum() - entry.hopLength() + hops);
  }

  /** Claims as neighbours routers that it has no route to, which is all a young table allows. */
  private List<TreeEntry> invented(List<TreeEntry> truth, int most) {
    Set<Address> known = truth.stream().map(TreeEntry::destination).collect(Collectors.toSet());
    List<TreeEntry> lie = new ArrayList<>(truth);
    for (int index : drawn(members, member -> !known.contains(member), most)) {
      lie.add(new TreeEntry(members.get(index), members.get(index), self, 1, 1));
    }
    return lie;
  }

  private List<TreeEntry> recomputed(List<TreeEntry> tree) {
    return RouteTrees.rebuilt(self, tree).orElse(tree);
  }

  /** The indices of up to {@code most} of the eligible items, in random order. */
  private <T> List<Integer> drawn(List<T> items, Predicate<T> eligible, int most) {
    List<Integer> indices =
        IntStream.range(0, items.size())
            .filter(index -> eligible.test(items.get(index)))
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    int count = Math.min(most, indices.size());
    for (int i = 0; i < count; i++) {
      Collections.swap(indices, i, random.nextInt(i, indices.size()));
    }
    return indices.subList(0, count);
  }
}
