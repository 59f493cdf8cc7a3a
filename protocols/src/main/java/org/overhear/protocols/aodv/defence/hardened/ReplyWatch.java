package org.overhear.protocols.aodv.defence.hardened;

import java.util.Map;
import org.overhear.core.node.Node;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.SequenceNumber;

/**
 * Listens for a neighbour to pass a reply on. One that swallows or tunnels replies is suspected
 * just where that helps: by the node that would take the next request from it.
 */
final class ReplyWatch {
  private static final int MAX_WATCHES = 256;
  private static final double BLAME = 3;
  private static final double KEPT_WHEN_HEARD = 0.7;

  private final Node node;
  private final Distrust distrust;
  private final long wait;
  private final Map<Duty, Boolean> open = new BoundedMap<>(MAX_WATCHES);

  private record Duty(Address relay, Address destination, SequenceNumber sequence) {}

  ReplyWatch(Context context, Distrust distrust) {
    this.distrust = distrust;
    node = context.node();
    wait = context.options().get(Hardened.PATIENCE).toNanos() / 16;
  }

  void sent(Address neighbour, Rrep reply) {
    if (neighbour.isGroup() || neighbour.equals(reply.originator())) {
      return;
    }
    Duty duty = new Duty(neighbour, reply.destination(), reply.sequence());
    open.put(duty, true);
    node.at(
        node.now() + wait,
        () -> {
          if (open.remove(duty) != null) {
            distrust.blame(neighbour, BLAME);
          }
        });
  }

  void heard(Address sender, Rrep reply) {
    if (open.remove(new Duty(sender, reply.destination(), reply.sequence())) != null) {
      distrust.forgive(sender, KEPT_WHEN_HEARD);
    }
  }

  void linkFailed(Address neighbour) {
    open.keySet().removeIf(duty -> duty.relay().equals(neighbour));
  }
}
