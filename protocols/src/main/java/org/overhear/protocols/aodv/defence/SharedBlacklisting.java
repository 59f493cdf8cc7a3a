package org.overhear.protocols.aodv.defence;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.defence.BlacklistField;

/** A blacklist whose new entries ride in the node's own requests, and are believed by all. */
abstract class SharedBlacklisting extends Blacklisting {
  /** Long enough for every ring of a search to carry an entry, and not just the narrowest. */
  private static final long NEW_FOR = Duration.ofSeconds(5).toNanos();

  private static final long UNSENT = Long.MAX_VALUE;

  /** Until when each entry is to be sent. */
  private final Map<Address, Long> news = new BoundedMap<>(BlacklistField.MAX_NODES);

  SharedBlacklisting(Context context) {
    super(context);
  }

  final void denounce(Address other, String reason) {
    if (blacklist(other, reason)) {
      news.put(other, UNSENT);
    }
  }

  @Override
  public void onRequest(Envelope<Rreq> envelope, Consumer<Envelope<Rreq>> next) {
    if (isListed(envelope.from())) {
      return;
    }
    for (Address other : entries(envelope.message())) {
      blacklist(other, "blacklisted by a request");
    }
    next.accept(envelope);
  }

  @Override
  public void onMessageOut(Envelope<AodvMessage> envelope, Consumer<Envelope<AodvMessage>> next) {
    if (envelope.message() instanceof Rreq request && request.originator().equals(self)) {
      next.accept(envelope.with(withNews(request)));
    } else {
      next.accept(envelope);
    }
  }

  private Rreq withNews(Rreq request) {
    news.values().removeIf(until -> until <= node.now());
    news.replaceAll((other, until) -> Math.min(until, node.now() + NEW_FOR));
    List<Address> all =
        Stream.concat(entries(request).stream(), news.keySet().stream())
            .distinct()
            .limit(BlacklistField.MAX_NODES)
            .toList();
    return all.isEmpty() ? request : request.with(new BlacklistField(all).encode());
  }

  private static List<Address> entries(Rreq request) {
    return BlacklistField.of(request).map(BlacklistField::nodes).orElse(List.of());
  }
}
