package org.overhear.testbeds.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.overhear.core.agent.RouteView;
import org.overhear.core.run.Emulation;
import org.overhear.core.spec.Addresses;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.core.spec.Topology;
import org.overhear.core.spec.Track;
import org.overhear.testbeds.input.Words;
import org.overhear.testbeds.output.Json;
import org.overhear.wire.Address;

/** The state of every node at one time. */
public final class Snapshot {
  private Snapshot() {}

  /** The emulation has been advanced to {@code time}. */
  public static JsonNode of(NetworkSpec network, Emulation emulation, long time) {
    List<String> names = network.names();
    ObjectNode state = Json.object().put("at_s", (double) time / 1e9);
    ArrayNode nodes = state.putArray("nodes");
    for (int number = 0; number < names.size(); number++) {
      ObjectNode node =
          nodes
              .addObject()
              .put("name", names.get(number))
              .put("address", Addresses.of(number).toString());
      if (network.topology() instanceof Topology.Placed placed) {
        Track track = placed.tracks().get(number);
        node.putArray("position").add(track.x(time)).add(track.y(time));
      } else {
        node.putNull("position");
      }
      ArrayNode neighbours = node.putArray("neighbours");
      emulation.neighbours(number).forEach(other -> neighbours.add(names.get(other)));
      ArrayNode routes = node.putArray("routes");
      for (RouteView route : emulation.routes(number)) {
        routes
            .addObject()
            .put("to", name(route.destination(), names))
            .put("via", name(route.nextHop(), names))
            .put("hops", route.hops());
      }
    }
    return state;
  }

  /** An address that an attacker invented has no name but itself. */
  private static String name(Address address, List<String> names) {
    int node = Addresses.node(address, names.size());
    return node < 0 ? address.toString() : names.get(node);
  }

  public static String text(JsonNode state) {
    StringBuilder text = new StringBuilder();
    for (JsonNode node : state.path("nodes")) {
      List<String> lines = new ArrayList<>();
      JsonNode position = node.path("position");
      String where =
          position.isNull()
              ? ""
              : String.format(
                  Locale.ROOT,
                  " at (%.1f, %.1f) m",
                  position.path(0).asDouble(),
                  position.path(1).asDouble());
      lines.add(
          "node " + node.path("name").asText() + ", " + node.path("address").asText() + where);
      List<String> neighbours =
          node.path("neighbours").valueStream().map(JsonNode::asText).toList();
      lines.add("  neighbours: " + (neighbours.isEmpty() ? "none" : String.join(", ", neighbours)));
      for (JsonNode route : node.path("routes")) {
        lines.add(
            "  to %s via %s, %s"
                .formatted(
                    route.path("to").asText(),
                    route.path("via").asText(),
                    Words.count(route.path("hops").asLong(), "hop")));
      }
      lines.forEach(line -> text.append(Words.printable(line)).append('\n'));
    }
    return text.toString();
  }
}
