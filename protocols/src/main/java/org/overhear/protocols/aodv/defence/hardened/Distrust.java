package org.overhear.protocols.aodv.defence.hardened;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.overhear.core.node.Event;
import org.overhear.core.node.Node;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.hardened.OriginProof.Suspect;

/**
 * How much this node suspects others. Suspicion only makes a route less likely to be chosen, so it
 * can rest on weak evidence, and a suspect that is the only way is still used.
 */
final class Distrust {
  static final int MAX_WEIGHT = 12;

  private static final int MAX_NODES = 1024;
  private static final int MAX_LISTED = 8;
  private static final double HALF_LIFE_NANOS = 120e9;

  private final Node node;
  private final Map<Address, Weight> weights = new BoundedMap<>(MAX_NODES);
  private final Map<Address, String> accused = new BoundedMap<>(MAX_NODES);
  private final Set<Address> friends = new HashSet<>();

  private record Weight(double value, long since) {}

  Distrust(Node node) {
    this.node = node;
  }

  void blame(Address suspect, double amount) {
    set(suspect, Math.min(MAX_WEIGHT, current(suspect) + amount));
  }

  /** Keeps only this share of the suspicion. */
  void forgive(Address suspect, double kept) {
    if (weights.containsKey(suspect)) {
      set(suspect, current(suspect) * kept);
    }
  }

  /** For first-hand evidence that is as good as proof. It is never forgiven. */
  void accuse(Address culprit, String reason) {
    set(culprit, MAX_WEIGHT);
    if (accused.putIfAbsent(culprit, reason) == null) {
      node.report(new Event.Accusation(culprit, reason));
    }
  }

  void befriend(Collection<Address> nodes) {
    friends.addAll(nodes);
  }

  boolean isFriend(Address other) {
    return friends.contains(other);
  }

  int weight(Address suspect) {
    if (isFriend(suspect)) {
      return 0;
    }
    return accused.containsKey(suspect) ? MAX_WEIGHT : (int) Math.round(current(suspect));
  }

  /** The heaviest suspects, for a request to steer round. */
  List<Suspect> worst() {
    return weights.keySet().stream()
        .map(suspect -> new Suspect(suspect, weight(suspect)))
        .filter(suspect -> suspect.weight() > 0)
        .sorted(Comparator.comparing(Suspect::weight).reversed())
        .limit(MAX_LISTED)
        .toList();
  }

  private void set(Address suspect, double value) {
    weights.put(suspect, new Weight(value, node.now()));
  }

  private double current(Address suspect) {
    Weight weight = weights.get(suspect);
    return weight == null
        ? 0
        : weight.value() * StrictMath.pow(0.5, (node.now() - weight.since()) / HALF_LIFE_NANOS);
  }
}
