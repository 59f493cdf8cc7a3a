package org.overhear.testbeds.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.overhear.core.time.RandomStream;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.run.Configured;
import org.overhear.protocols.run.Experiment.Attacker;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.input.Words;

/** Reads {@code adversaries}, and draws those that are only counted. */
final class AdversarySection {
  static final List<String> KEYS = List.of("attack", "nodes", "count", "placement", "start");
  private static final List<String> PLACEMENTS = List.of("random", "keep-connected", "adjacent");

  private final List<Group> groups = new ArrayList<>();
  private final Reach reach;

  /** One item of the list. {@code count} more are to be drawn. */
  record Group(
      Value written,
      Configured<Attack> attack,
      List<Integer> listed,
      int count,
      String placement,
      long start) {}

  AdversarySection(Value adversaries, Components components, NodeNames nodes, Reach reach) {
    this.reach = reach;
    Set<List<Object>> roles = new HashSet<>();
    for (Value item : adversaries.items()) {
      if (!item.isMap()) {
        throw item.bad("say who attacks. Write, for example, {attack: black-hole, count: 1}.");
      }
      Configured<Attack> attack = components.attack(item, KEYS);
      if (item.find("nodes").isPresent() == item.find("count").isPresent()) {
        throw item.bad("give either nodes, such as [7, 21], or a count, such as 2.");
      }
      List<Integer> listed = new ArrayList<>();
      for (Value name : item.section("nodes").items()) {
        listed.add(nodes.number(name));
        if (!roles.add(List.of(attack.name(), nodes.number(name)))) {
          throw name.bad(
              "node " + Words.quote(name.text()) + " is listed twice for this attack. Remove one.");
        }
      }
      if (item.find("placement").isPresent() && item.find("count").isEmpty()) {
        throw item.section("placement")
            .bad("listed nodes are already placed. Remove this, or use count.");
      }
      groups.add(
          new Group(
              item,
              attack,
              listed,
              item.find("count").map(this::count).orElse(0),
              item.find("placement")
                  .map(value -> value.choice("placement", PLACEMENTS))
                  .orElse("random"),
              item.find("start").map(Value::nanos).orElse(0L)));
    }
  }

  private int count(Value count) {
    return (int)
        (count.text().endsWith("%")
            ? Math.round(count.fraction() * reach.nodes())
            : count.integer(0, reach.nodes()));
  }

  List<Group> groups() {
    return groups;
  }

  /** The listed attackers that start before a time. */
  BitSet listed(long before) {
    BitSet listed = new BitSet();
    groups.stream()
        .filter(group -> group.start() < before)
        .forEach(group -> group.listed().forEach(listed::set));
    return listed;
  }

  /** All the attackers. They are drawn in one order, so a higher count only adds to a lower. */
  List<Attacker> place(long seed, BitSet exempt) {
    BitSet malicious = listed(Long.MAX_VALUE);
    int[] order = groups.isEmpty() ? new int[0] : shuffled(new RandomStream(seed, "adversaries"));
    List<Attacker> attackers = new ArrayList<>();
    for (Group group : groups) {
      List<Integer> members = new ArrayList<>(group.listed());
      BitSet gang = new BitSet();
      // A node that was passed over may fit once others are drawn, hence the repeated passes.
      while (gang.cardinality() < group.count()) {
        int before = members.size();
        for (int i = 0; i < order.length && members.size() < group.count(); i++) {
          int node = order[i];
          if (!exempt.get(node)
              && !malicious.get(node)
              && fits(node, group, gang, malicious, exempt)) {
            malicious.set(node);
            gang.set(node);
            members.add(node);
          }
        }
        if (members.size() == before) {
          throw group
              .written()
              .section("count")
              .unworkable(
                  "only %d can be drawn (placement: %s) from the nodes that end no flow and are not trusted routers. Lower the count, or draw the attackers first with traffic.random.among: honest."
                      .formatted(before, group.placement()));
        }
      }
      members.forEach(node -> attackers.add(new Attacker(node, group.attack(), group.start())));
    }
    return List.copyOf(attackers);
  }

  private boolean fits(int node, Group group, BitSet gang, BitSet malicious, BitSet exempt) {
    return switch (group.placement()) {
      case "keep-connected" -> !reach.isCut(node, malicious);
      case "adjacent" ->
          group.count() == 1
              || Arrays.stream(reach.neighbours(node))
                  .anyMatch(
                      other ->
                          gang.isEmpty()
                              ? !exempt.get(other) && !malicious.get(other)
                              : gang.get(other));
      default -> true;
    };
  }

  private int[] shuffled(RandomStream random) {
    int[] order = IntStream.range(0, reach.nodes()).toArray();
    for (int i = order.length - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int moved = order[i];
      order[i] = order[other];
      order[other] = moved;
    }
    return order;
  }
}
