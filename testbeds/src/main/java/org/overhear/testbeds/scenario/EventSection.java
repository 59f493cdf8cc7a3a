package org.overhear.testbeds.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.overhear.core.spec.Fault;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.core.spec.Topology;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.input.Words;

/** Reads {@code events}. */
final class EventSection {
  private static final List<String> KINDS = List.of("link-down", "link-up", "node-down", "node-up");

  private EventSection() {}

  static List<Fault> read(
      Value events, NetworkSpec network, NodeNames nodes, Reach reach, Consumer<String> warnings) {
    List<Fault> faults = new ArrayList<>();
    List<Value> late = new ArrayList<>();
    for (Value event : events.items()) {
      event.allow("at", "link-down", "link-up", "node-down", "node-up");
      long at = event.get("at", "60s").nanos();
      if (at >= network.duration()) {
        late.add(event);
      }
      List<String> kinds =
          event.entries().keySet().stream()
              .filter(key -> KINDS.contains(key) && event.find(key).isPresent())
              .toList();
      if (kinds.isEmpty()) {
        throw event.bad("nothing happens. Add one of: " + Words.list(KINDS) + ".");
      }
      for (String kind : kinds) {
        Value subject = event.section(kind);
        boolean up = kind.endsWith("-up");
        if (kind.startsWith("node")) {
          subject.items().forEach(node -> faults.add(new Fault.Power(at, nodes.number(node), up)));
        } else {
          List<Value> ends = subject.pair("[A, B]");
          Fault.Link link =
              new Fault.Link(at, nodes.number(ends.get(0)), nodes.number(ends.get(1)), up);
          if (!canExist(link, network, reach)) {
            throw subject.bad(
                "the topology has no link between these nodes. Name two that an edge joins.");
          }
          faults.add(link);
        }
      }
    }
    if (!late.isEmpty()) {
      warnings.accept(
          "%s: the run is over before %s, the first of them here. Lengthen the duration to include them."
              .formatted(late.get(0).place(), Words.count(late.size(), "event")));
    }
    return List.copyOf(faults);
  }

  private static boolean canExist(Fault.Link link, NetworkSpec network, Reach reach) {
    return network.topology() instanceof Topology.Graph
        ? Arrays.binarySearch(reach.neighbours(link.one()), link.other()) >= 0
        : link.one() != link.other();
  }
}
