package org.overhear.testbeds.conform.play;

import java.util.Map;
import java.util.TreeMap;
import org.overhear.wire.Address;
import org.overhear.wire.dissect.MessageType;

/** What an injected message has where its script is silent, other than zeros. */
final class Usual {
  private static final Address RIP_ROUTERS = Address.parse("224.0.0.9");
  private static final Address OSPF_ROUTERS = Address.parse("224.0.0.5");

  private Usual() {}

  static Address receiver(MessageType type, Address node) {
    return switch (type.name()) {
      case "rreq", "hello" -> Address.BROADCAST;
      case "rip-request", "rip-response" -> RIP_ROUTERS;
      case "ospf-hello", "ospf-lsu" -> OSPF_ROUTERS;
      default -> node;
    };
  }

  static Map<String, String> fields(MessageType type, Address node, Address from, int serial) {
    String sender = from.toString();
    return new TreeMap<>(
        switch (type.name()) {
          case "rreq" -> Map.of("id", "1", "originator", sender, "originator_sequence", "1");
          case "rrep" -> Map.of("originator", node.toString(), "lifetime", "6000");
          case "hello" -> Map.of("destination", sender, "originator", sender, "lifetime", "2000");
          case "tree-hello",
              "tree-update",
              "tree-submission",
              "validation-flag",
              "traffic-report" ->
              Map.of(
                  "sender",
                  sender,
                  "receiver",
                  node.toString(),
                  "sequence",
                  Integer.toString(serial));
          default -> type.family().name().equals("ospf") ? Map.of("router", sender) : Map.of();
        });
  }
}
