package org.overhear.protocols.aodv.defence;

import org.overhear.core.node.Event;
import org.overhear.core.node.Node;
import org.overhear.protocols.aodv.api.AodvContext;
import org.overhear.protocols.aodv.api.AodvHooks;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Options;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.Rrep;

/** One node's part in a defence. */
abstract class Guard implements AodvHooks {
  /** The size of each table. Only forged messages fill one. */
  static final int TABLE_SIZE = 1024;

  final Node node;
  final Address self;
  final Options options;
  final AodvContext aodv;

  Guard(Context context) {
    node = context.node();
    self = node.address();
    options = context.options();
    aodv = AodvContext.of(context);
  }

  final void count(String name) {
    node.report(new Event.Count(name, 1));
  }

  /** Sends a reply on towards its originator without learning a route from it. */
  final void passBack(Rrep reply) {
    if (reply.hopCount() < 255) {
      aodv.route(reply.originator())
          .ifPresent(
              back -> aodv.send(back.nextHop(), 1, reply.withHopCount(reply.hopCount() + 1)));
    }
  }
}
