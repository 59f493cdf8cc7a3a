package org.overhear.protocols.aodv.defence;

import java.util.Map;
import java.util.function.Consumer;
import org.overhear.core.node.Event;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;

/** A defence that shuts nodes out for good: it ends the routes through them and learns no more. */
abstract class Blacklisting extends Guard {
  private final Map<Address, Boolean> listed = new BoundedMap<>(TABLE_SIZE);

  Blacklisting(Context context) {
    super(context);
  }

  final boolean isListed(Address other) {
    return listed.containsKey(other);
  }

  /** Lists a node, and says whether that is news. */
  final boolean blacklist(Address other, String reason) {
    boolean news = !other.equals(self) && listed.put(other, true) == null;
    if (news) {
      node.report(new Event.Accusation(other, reason));
      aodv.breakLink(other);
    }
    return news;
  }

  /** A reply would have to go back through the sender, so its requests are ignored too. */
  @Override
  public void onRequest(Envelope<Rreq> envelope, Consumer<Envelope<Rreq>> next) {
    if (!isListed(envelope.from())) {
      next.accept(envelope);
    }
  }

  @Override
  public void onHello(Envelope<Rrep> envelope, Consumer<Envelope<Rrep>> next) {
    if (!isListed(envelope.from())) {
      next.accept(envelope);
    }
  }

  @Override
  public final void onReply(Envelope<Rrep> envelope, Consumer<Envelope<Rrep>> next) {
    if (!isListed(envelope.from())) {
      judge(envelope, next);
    }
  }

  /** Filters a reply from a neighbour that is not listed. */
  void judge(Envelope<Rrep> envelope, Consumer<Envelope<Rrep>> next) {
    next.accept(envelope);
  }
}
