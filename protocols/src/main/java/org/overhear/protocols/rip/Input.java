package org.overhear.protocols.rip;

import org.overhear.core.node.Event;
import org.overhear.core.node.Node;
import org.overhear.protocols.rip.api.Envelope;
import org.overhear.wire.Address;
import org.overhear.wire.rip.RipEntry;
import org.overhear.wire.rip.RipMessage;

/** Input processing, RFC 2453 §3.9 and §5. */
final class Input {
  private final Node node;
  private final RouteTable table;
  private final Neighbours neighbours;
  private final Responses responses;
  private final UpdateTimers timers;

  Input(
      Node node,
      RouteTable table,
      Neighbours neighbours,
      Responses responses,
      UpdateTimers timers) {
    this.node = node;
    this.table = table;
    this.neighbours = neighbours;
    this.responses = responses;
    this.timers = timers;
  }

  void receive(Envelope envelope) {
    RipMessage message = envelope.message();
    // §5.2: a router that does not authenticate discards what is authenticated.
    if (message.authentication() != null || !obeysVersion(message)) {
      node.report(new Event.Count("rip.ignored-messages", 1));
      return;
    }
    // §3.9.2: only a router on a connected network speaks from RIP's port.
    boolean fromRouter =
        envelope.port() == RipMessage.PORT && envelope.from().equals(envelope.neighbour());
    if (fromRouter) {
      neighbours.heard(envelope.from());
    }
    if (message.command() == RipMessage.REQUEST) {
      responses.answer(envelope);
      if (fromRouter && message.asksForWholeTable()) {
        timers.served(envelope.from());
      }
    } else if (fromRouter && neighbours.contains(envelope.from())) {
      message.entries().forEach(entry -> learn(entry, envelope.from()));
    }
  }

  /** §5: version 0 is discarded, and so is version 1 unless its must-be-zero fields are zero. */
  private static boolean obeysVersion(RipMessage message) {
    return message.version() > 1
        || (message.version() == 1
            && message.unused() == 0
            && message.entries().stream()
                .allMatch(
                    entry -> (entry.tag() | entry.mask().bits() | entry.nextHop().bits()) == 0));
  }

  private void learn(RipEntry entry, Address source) {
    Prefix destination = Prefix.of(entry);
    if (destination == null || entry.metric() < 1 || entry.metric() > RipEntry.INFINITY) {
      node.report(new Event.Count("rip.ignored-entries", 1));
      return;
    }
    // §4.4: a next hop that is not directly reachable counts as none.
    boolean advised = entry.nextHop().bits() != 0 && neighbours.contains(entry.nextHop());
    table.learn(destination, entry, source, advised ? entry.nextHop() : source);
  }
}
