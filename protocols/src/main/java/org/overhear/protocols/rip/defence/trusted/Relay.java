package org.overhear.protocols.rip.defence.trusted;

import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.overhear.core.node.Node;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.rip.Sealed;
import org.overhear.wire.rip.Sealed.Update;

/**
 * Under the second method every update leaves the trusted router once for each neighbour, which can
 * be more than its link carries. They wait here, where a later one takes an earlier one's place.
 */
final class Relay {
  private static final int CAPACITY = 1 << 15;

  private record Delivery(Address member, Address origin) {}

  private final Node node;
  private final BiConsumer<Address, Sealed.Body> post;
  private final Map<Delivery, Update> waiting = new BoundedMap<>(CAPACITY);
  private boolean busy;

  Relay(Node node, BiConsumer<Address, Sealed.Body> post) {
    this.node = node;
    this.post = post;
  }

  void add(Address member, Update update) {
    waiting.put(new Delivery(member, update.origin()), update);
    if (!busy) {
      sendNext();
    }
  }

  private void sendNext() {
    busy = !waiting.isEmpty();
    if (busy) {
      Delivery first = waiting.keySet().iterator().next();
      Update update = Objects.requireNonNull(waiting.remove(first));
      node.at(
          node.now() + 3 * Waiting.treeNanos(node, update.entries().size()) / 2, this::sendNext);
      post.accept(first.member(), update);
    }
  }
}
