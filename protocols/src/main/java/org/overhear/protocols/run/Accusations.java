package org.overhear.protocols.run;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.overhear.core.node.Event;
import org.overhear.core.observe.Observer;
import org.overhear.core.spec.Addresses;
import org.overhear.protocols.score.Truth;
import org.overhear.wire.Address;

/** Holds honest nodes' accusations against the truth. An invented identity is its inventor. */
final class Accusations implements Observer {
  private record Charge(int by, Address accused) {}

  private final Truth truth;
  private final Map<Address, Address> inventors;
  private final Map<Charge, Findings.Accusation> first = new LinkedHashMap<>();
  private final Set<Integer> caught = new HashSet<>();
  private final Set<Integer> wronged = new HashSet<>();

  Accusations(Truth truth, Map<Address, Address> inventors) {
    this.truth = truth;
    this.inventors = inventors;
  }

  @Override
  public void reported(long time, int node, Event event) {
    if (event instanceof Event.Accusation accusation && !truth.malicious().contains(node)) {
      List<String> names = truth.network().names();
      Address address = inventors.getOrDefault(accusation.accused(), accusation.accused());
      int accused = Addresses.node(address, names.size());
      String name = accused < 0 ? address.toString() : names.get(accused);
      first.putIfAbsent(
          new Charge(node, address),
          new Findings.Accusation(names.get(node), name, time, accusation.reason()));
      if (accused >= 0) {
        (truth.malicious().contains(accused) ? caught : wronged).add(accused);
      }
    }
  }

  Findings.Detection detection() {
    return new Findings.Detection(List.copyOf(first.values()), caught.size(), wronged.size());
  }
}
