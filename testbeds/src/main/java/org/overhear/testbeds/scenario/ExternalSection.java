package org.overhear.testbeds.scenario;

import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.overhear.core.node.LinkProfile.Mac;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.realtime.Endpoint;
import org.overhear.testbeds.realtime.RealTime.External;

/** Reads {@code external}: the nodes whose places real devices take. */
final class ExternalSection {
  private final List<Value> items;
  private final List<External> devices = new ArrayList<>();
  private final BitSet taken = new BitSet();

  ExternalSection(Value external, NetworkSpec network, NodeNames nodes) {
    items = external.items();
    for (Value item : items) {
      item.allow("node", "listen", "send-to");
      if (network.link().profile().mac() != Mac.WIRED) {
        throw item.bad("a real device speaks Ethernet. Set link.mac to wired.");
      }
      int node = nodes.number(item.get("node", "R"));
      if (taken.get(node)) {
        throw item.bad("this node is listed twice. Remove one.");
      }
      taken.set(node);
      Endpoint endpoint =
          new Endpoint(
              socket(item.get("listen", "7001")),
              item.find("send-to").map(ExternalSection::socket).orElse(null));
      devices.add(new External(node, network.names().get(node), endpoint));
    }
  }

  private static InetSocketAddress socket(Value value) {
    String text = value.text();
    try {
      return Endpoint.parse(text);
    } catch (IllegalArgumentException e) {
      throw value.bad(String.valueOf(e.getMessage()));
    }
  }

  List<External> devices() {
    return List.copyOf(devices);
  }

  BitSet nodes() {
    return (BitSet) taken.clone();
  }

  /** Refuses a device in a role that only an emulated node can play. */
  void refuse(BitSet nodes, String role) {
    for (int i = 0; i < devices.size(); i++) {
      if (nodes.get(devices.get(i).node())) {
        throw items.get(i).bad("a real device cannot be " + role + ". Choose another node.");
      }
    }
  }
}
