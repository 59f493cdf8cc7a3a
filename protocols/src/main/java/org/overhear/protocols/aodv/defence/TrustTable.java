package org.overhear.protocols.aodv.defence;

import com.google.auto.service.AutoService;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.defence.TrustLevel;

/**
 * The scheme of Khamayseh and others: a relay's reply counts only if its neighbour has come to
 * trust it.
 */
@AutoService(Defence.class)
public final class TrustTable extends AodvDefence {
  private static final Option<Duration> PROBATION =
      Option.duration(
          "probation",
          Duration.ofSeconds(1),
          "Time from a neighbour's first request until it is trusted.");
  private static final Option<Long> CONNECTIONS =
      Option.integer(
          "connections",
          10,
          "Most destinations that a neighbour may answer for in 30s and still earn trust.");

  public TrustTable() {
    super(
        "trust-table",
        "Uses only the replies of destinations and of relays that have earned their neighbour's trust.",
        List.of(PROBATION, CONNECTIONS));
  }

  @Override
  public Hooks install(Context context) {
    return new Keeper(context);
  }

  /**
   * What the behavioural filter knows of a neighbour that has been heard to broadcast a request.
   */
  private static final class History {
    final Map<Address, Long> answeredFor = new BoundedMap<>(Guard.TABLE_SIZE);
    long firstRequest;
    long lastRequest;
  }

  private static final class Keeper extends Guard {
    /** After this much silence a neighbour is a newcomer again, and a connection is over. */
    private static final long MEMORY = Duration.ofSeconds(30).toNanos();

    private final Map<Address, History> histories = new BoundedMap<>(TABLE_SIZE);

    /** Neighbours that have passed on a trusted reply, and when. */
    private final Map<Address, Long> proven = new BoundedMap<>(TABLE_SIZE);

    Keeper(Context context) {
      super(context);
    }

    @Override
    public void onRequest(Envelope<Rreq> envelope, Consumer<Envelope<Rreq>> next) {
      History history = histories.get(envelope.from());
      if (history == null || isForgotten(history.lastRequest)) {
        history = new History();
        history.firstRequest = node.now();
        histories.put(envelope.from(), history);
      }
      history.lastRequest = node.now();
      next.accept(envelope);
    }

    @Override
    public void onReply(Envelope<Rrep> envelope, Consumer<Envelope<Rrep>> next) {
      Rrep reply = envelope.message();
      Address from = envelope.from();
      TrustLevel field = TrustLevel.of(reply).orElse(new TrustLevel(TrustLevel.UNTRUSTED, from));
      int level = field.replier().equals(from) ? rate(from, reply.destination()) : field.level();
      Rrep rated = reply.with(new TrustLevel(level, field.replier()).encode());
      if (level == TrustLevel.UNTRUSTED) {
        count("untrusted-replies");
        passBack(rated);
      } else {
        proven.put(from, node.now());
        next.accept(envelope.with(rated));
      }
    }

    private int rate(Address replier, Address destination) {
      if (replier.equals(destination)) {
        return TrustLevel.DESTINATION;
      }
      Long provenAt = proven.get(replier);
      return passesFilter(replier, destination) || (provenAt != null && !isForgotten(provenAt))
          ? TrustLevel.TRUSTED_RELAY
          : TrustLevel.UNTRUSTED;
    }

    private boolean passesFilter(Address replier, Address destination) {
      History history = histories.get(replier);
      if (history == null) {
        return false;
      }
      history.answeredFor.put(destination, node.now());
      history.answeredFor.values().removeIf(this::isForgotten);
      return node.now() - history.firstRequest >= options.get(PROBATION).toNanos()
          && history.answeredFor.size() <= options.get(CONNECTIONS);
    }

    private boolean isForgotten(long time) {
      return node.now() - time > MEMORY;
    }

    @Override
    public void onMessageOut(Envelope<AodvMessage> envelope, Consumer<Envelope<AodvMessage>> next) {
      if (envelope.message() instanceof Rrep reply
          && !envelope.to().isGroup()
          && TrustLevel.of(reply).isEmpty()) {
        next.accept(envelope.with(reply.with(new TrustLevel(TrustLevel.UNTRUSTED, self).encode())));
      } else {
        next.accept(envelope);
      }
    }
  }
}
