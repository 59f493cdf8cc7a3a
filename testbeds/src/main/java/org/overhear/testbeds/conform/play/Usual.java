package org.overhear.testbeds.conform.play;

import java.util.Map;
import java.util.TreeMap;
import org.overhear.wire.Address;
import org.overhear.wire.dissect.MessageType;
import org.overhear.wire.ospf.OspfPacket;
import org.overhear.wire.rip.RipMessage;

/** What an injected message has where its script is silent, other than zeros. */
final class Usual {

  private Usual() {}

  static Address receiver(MessageType type, Address node) {
    return switch (type.name()) {
      case "rreq", "hello" -> Address.BROADCAST;
      case "rip-request", "rip-response" -> RipMessage.GROUP;
      case "ospf-hello", "ospf-lsu" -> OspfPacket.ALL_ROUTERS;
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
