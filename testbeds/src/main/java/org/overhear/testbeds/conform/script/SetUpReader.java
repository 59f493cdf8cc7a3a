package org.overhear.testbeds.conform.script;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.overhear.core.spec.Addresses;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Quantity;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.input.Words;
import org.overhear.testbeds.input.Yaml;
import org.overhear.wire.Address;

/** Reads the lines before a script's first step. */
final class SetUpReader {
  private static final List<String> KEYWORDS =
      List.of("protocol", "defence", "node", "peer", "link", "members", "medium", "crypto", "seed");
  private static final List<String> REPEATABLE = List.of("defence", "peer", "link");
  private static final int DEFAULT_MEMBERS = 10;
  private static final int MAX_MEMBERS = 254;

  private final Place script;
  private final Set<String> seen = new TreeSet<>();
  private final Map<String, Value> sections = new LinkedHashMap<>();
  private final List<Value> defences = new ArrayList<>();
  private final Set<Address> peers = new TreeSet<>();
  private final List<SetUp.Attack> attacks = new ArrayList<>();
  private final List<SetUp.Link> links = new ArrayList<>();
  private Address node = Addresses.of(0);
  private int members = DEFAULT_MEMBERS;
  private int highest;
  private long seed = 1;

  SetUpReader(Place script) {
    this.script = script;
  }

  void read(Line line) {
    String keyword = line.take("a keyword");
    if (!seen.add(keyword) && !REPEATABLE.contains(keyword)) {
      throw line.bad(keyword + " is given twice. Keep one.");
    }
    switch (keyword) {
      case "protocol" -> sections.put(keyword, component(line, "name", "a protocol, such as aodv"));
      case "defence" -> defences.add(component(line, "name", "a defence, such as hmac"));
      case "node" -> node = member(line);
      case "peer" -> peer(line);
      case "link" -> links(line);
      case "members" -> members = (int) number(line, 1, MAX_MEMBERS);
      case "medium", "crypto" -> sections.put(keyword, settings(line, new LinkedHashMap<>()));
      case "seed" -> seed = number(line, Long.MIN_VALUE, Long.MAX_VALUE);
      default ->
          throw line.bad(
              Words.quote(keyword)
                  + " is neither a time nor part of the set-up. "
                  + Words.suggest(keyword, KEYWORDS));
    }
    line.finish();
  }

  private static long number(Line line, long min, long max) {
    return Value.ofText(line.place(), line.take("a number")).integer(min, max);
  }

  private static Value component(Line line, String key, String wanted) {
    Map<String, Value> entries = new LinkedHashMap<>();
    entries.put(key, Value.ofText(line.place(), line.take(wanted)));
    return settings(line, entries);
  }

  private static Value settings(Line line, Map<String, Value> entries) {
    while (!line.isEmpty()) {
      Term.Condition setting = line.condition();
      Value value =
          setting.value().startsWith("[")
              ? Yaml.argument(setting.value(), line.place().toString())
              : Value.ofText(line.place(), setting.value());
      if (!setting.operator().equals("=") || entries.put(setting.name(), value) != null) {
        throw line.bad("give " + setting.name() + " once, as " + setting.name() + "=VALUE.");
      }
    }
    return Value.ofMap(line.place(), entries);
  }

  private Address member(Line line) {
    Address address = line.take("an address, such as 10.0.0.2", Address::parse);
    int number = Addresses.node(address, MAX_MEMBERS);
    if (number < 0) {
      throw line.bad(address + " cannot be a node. Use one from 10.0.0.1 to 10.0.0.254.");
    }
    highest = Math.max(highest, number);
    return address;
  }

  private void peer(Line line) {
    List<Address> named = new ArrayList<>();
    do {
      named.add(member(line));
    } while (line.peek().matches("\\d.*"));
    peers.addAll(named);
    if (!line.isEmpty()) {
      attacks.add(new SetUp.Attack(named, component(line, "attack", "an attack")));
    }
  }

  private void links(Line line) {
    List<Address> path = new ArrayList<>(List.of(member(line)));
    do {
      path.add(member(line));
    } while (line.hasPlainWord());
    double cost =
        settings(line, new LinkedHashMap<>())
            .allow("cost")
            .find("cost")
            .map(value -> value.quantity(Quantity.NUMBER, 1, 0xFFFF))
            .orElse(1.0);
    for (int i = 1; i < path.size(); i++) {
      Address one = path.get(i - 1);
      Address other = path.get(i);
      if (one.equals(other) || links.stream().anyMatch(link -> joins(link, one, other))) {
        throw line.bad(one + " is already joined to " + other + ". Remove the repetition.");
      }
      links.add(new SetUp.Link(one, other, cost));
    }
  }

  private static boolean joins(SetUp.Link link, Address one, Address other) {
    return List.of(link.one(), link.other()).containsAll(List.of(one, other));
  }

  StepReader stepReader() {
    if (peers.contains(node)) {
      throw script.bad(node + " is the node under test, so it cannot be a peer. Use another.");
    }
    return new StepReader(node, List.copyOf(peers));
  }

  SetUp finish(List<Step> steps) {
    Value none = Value.ofMap(script, Map.of());
    Value implied = Value.ofMap(script, Map.of("name", Value.ofText(script, protocolOf(steps))));
    return new SetUp(
        sections.getOrDefault("protocol", implied),
        defences,
        node,
        List.copyOf(peers),
        attacks,
        links,
        Math.max(members, highest + 1),
        sections.getOrDefault("medium", none),
        sections.getOrDefault("crypto", none),
        seed);
  }

  /** The protocol of a script that names none. */
  private static String protocolOf(List<Step> steps) {
    if (steps.stream().anyMatch(step -> step.subject().startsWith("rip-"))) {
      return "rip";
    }
    return steps.stream().anyMatch(step -> step.subject().startsWith("ospf-"))
        ? "link-state"
        : "aodv";
  }
}
