package org.overhear.protocols.aodv.defence.hardened;

import java.util.Map;
import org.overhear.core.node.Node;
import org.overhear.core.node.Timer;
import org.overhear.protocols.aodv.api.AodvContext;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;

/**
 * Asks again while AODV backs off. Its long waits suit a destination that is out of reach, and not
 * a reply that was swallowed or jammed. It keeps quiet in congested air.
 */
final class Reminders {
  private static final int PER_REQUEST = 3;

  private final Node node;
  private final AodvContext aodv;
  private final Load load;
  private final long interval;
  private final Map<Address, Timer> timers = new BoundedMap<>(Trails.MAX_FLOWS);
  private boolean reminding;

  Reminders(Context context, Load load) {
    this.load = load;
    node = context.node();
    aodv = AodvContext.of(context);
    interval = context.options().get(Hardened.PATIENCE).toNanos() * 3 / 4;
  }

  /** This node sends a request of its own. */
  void asked(Address destination) {
    if (!reminding) {
      cancel(destination);
      remindLater(destination, PER_REQUEST);
    }
  }

  void cancel(Address destination) {
    timers.getOrDefault(destination, Timer.NONE).cancel();
  }

  private void remindLater(Address destination, int left) {
    if (left > 0) {
      timers.put(destination, node.at(node.now() + interval, () -> remind(destination, left)));
    }
  }

  private void remind(Address destination, int left) {
    if (aodv.route(destination).isPresent()) {
      return;
    }
    if (!load.isCongested()) {
      reminding = true;
      aodv.send(Address.BROADCAST, Thinning.FULL_FLOOD, aodv.newRequest(destination));
      reminding = false;
    }
    remindLater(destination, left - 1);
  }
}
