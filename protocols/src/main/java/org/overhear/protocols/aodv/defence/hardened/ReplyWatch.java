package org.overhear.protocols.aodv.defence.hardened;

import java.util.Map;
import org.overhear.core.node.Node;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;

/**
 * Suspects a neighbour that was given a reply and was not heard to pass it on, if the source then
 * asks again. That is just where suspicion helps: at the nodes that would take its next request.
 */
final class ReplyWatch {
  private static final int MAX_ENTRIES = 256;
  private static final double BLAME = 5;
  private static final double KEPT_WHEN_HEARD = 0.7;

  private final Node node;
  private final Distrust distrust;
  private final long patience;
  private final Map<Duty, Long> open = new BoundedMap<>(MAX_ENTRIES);
  private final Map<Address, Long> lastRequestFrom = new BoundedMap<>(MAX_ENTRIES);

  private record Duty(Address relay, Address originator, Address destination) {}

  ReplyWatch(Context context, Distrust distrust) {
    this.distrust = distrust;
    node = context.node();
    patience = context.options().get(Hardened.PATIENCE).toNanos();
  }

  void passedOnBy(Address from, Rrep reply) {
    if (open.remove(new Duty(from, reply.originator(), reply.destination())) != null) {
      distrust.forgive(from, KEPT_WHEN_HEARD);
    }
  }

  /** Only a relay that was heard in this search is in earshot. */
  void givenTo(Address to, Rrep reply) {
    Long heard = lastRequestFrom.get(to);
    if (heard != null && node.now() - heard < patience / 2 && !to.equals(reply.originator())) {
      open.put(new Duty(to, reply.originator(), reply.destination()), node.now());
    }
  }

  /** A genuine copy of a request arrived. Stragglers of the search just answered do not count. */
  void asked(Address from, Rreq request) {
    lastRequestFrom.put(from, node.now());
    open.values().removeIf(since -> node.now() - since > 2 * patience);
    open.entrySet()
        .removeIf(
            entry -> {
              Duty duty = entry.getKey();
              boolean inVain =
                  duty.originator().equals(request.originator())
                      && duty.destination().equals(request.destination())
                      && node.now() - entry.getValue() > patience / 8;
              if (inVain) {
                distrust.blame(duty.relay(), BLAME);
              }
              return inVain;
            });
  }

  void linkFailed(Address neighbour) {
    open.keySet().removeIf(duty -> duty.relay().equals(neighbour));
  }
}
