package org.overhear.protocols.linkstate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Node;
import org.overhear.protocols.linkstate.Neighbour.State;
import org.overhear.protocols.linkstate.api.LinkStateHooks;
import org.overhear.protocols.stack.Filters;
import org.overhear.wire.Address;
import org.overhear.wire.ospf.Lsa;
import org.overhear.wire.ospf.LsaHeader;
import org.overhear.wire.ospf.LsaKey;
import org.overhear.wire.ospf.OspfMessage.Acknowledgement;
import org.overhear.wire.ospf.OspfMessage.Update;
import org.overhear.wire.ospf.OspfPacket;

/**
 * Reliable flooding, RFC 2328 §13. One broadcast serves all neighbours and acknowledges to those
 * that have the LSA already. It is left out if the broadcasts that we heard reach them all.
 * Retransmissions go to one neighbour.
 */
final class Flooding {
  /** The longest wait before a broadcast. It gathers LSAs and keeps neighbours apart. */
  static final long PACING = Parameters.SECOND / 10;

  private static final int MAX_EARLY_ACKNOWLEDGEMENTS = 256;

  /** MinLSArrival, appendix B. */
  private static final long MIN_ARRIVAL = Parameters.SECOND;

  private final Router router;
  private final Node node;

  /** With each, the neighbours that we have heard broadcast it. */
  private final Map<LsaKey, List<Neighbour>> toBroadcast = new LinkedHashMap<>();

  private final DelayedAcknowledgements acknowledgements;
  private final Allowance allowance;
  private final Alarm pace;

  private Consumer<Lsa> admitting = this::admit;
  private @Nullable Neighbour sender;

  Flooding(Router router, Node node) {
    this.router = router;
    this.node = node;
    allowance = new Allowance(router);
    pace = new Alarm(node, this::broadcast);
    acknowledgements = new DelayedAcknowledgements(router, node);
  }

  void compose(Filters<LinkStateHooks> filters) {
    admitting = filters.chain(LinkStateHooks::onLsa, this::admit);
  }

  void receive(Neighbour from, Update update, boolean direct) {
    for (Lsa lsa : update.lsas()) {
      Database.Entry held = router.database.get(lsa.key());
      int recency = held == null ? 1 : lsa.header().compareRecency(held.header());
      if (held == null || recency > 0) {
        receiveRecent(from, lsa, held != null);
      } else if (recency == 0) {
        boolean implied = from.unacknowledged.remove(lsa.key()) != null;
        // While the LSA is new, our own broadcast of it is the acknowledgement.
        if (direct || (!implied && node.now() - held.installed > MIN_ARRIVAL)) {
          acknowledgements.add(lsa.header());
        }
      } else if (node.now() - held.sentBack >= MIN_ARRIVAL) {
        held.sentBack = node.now();
        expectAcknowledgement(from, lsa.key());
        toBroadcast.put(lsa.key(), new ArrayList<>(2));
        wake();
      }
      List<Neighbour> broadcasters = direct || recency < 0 ? null : toBroadcast.get(lsa.key());
      if (broadcasters != null && !broadcasters.contains(from)) {
        broadcasters.add(from);
      }
      router.exchange.obtained(from, lsa.header());
    }
  }

  /** Steps 1, 4 and 5. What a hook refuses is acknowledged, or it would only come again. */
  private void receiveRecent(Neighbour from, Lsa lsa, boolean replaces) {
    if (!lsa.hasGoodChecksum()) {
      return;
    }
    if (replaces || !lsa.header().isMaxAge() || isAnyExchanging()) {
      sender = from;
      admitting.accept(lsa);
      sender = null;
    }
    if (!toBroadcast.containsKey(lsa.key()) || router.database.lacks(lsa.header())) {
      acknowledgements.add(lsa.header());
    }
  }

  private void admit(Lsa lsa) {
    if (router.database.lacks(lsa.header()) && router.database.hasRoomFor(lsa.key())) {
      flood(lsa, sender);
      if (lsa.key().advertiser().equals(router.self)) {
        router.origination.reclaim(lsa);
      }
    }
  }

  /** §13.2 and §13.3: installs an LSA and lists it for every neighbour that may lack it. */
  void flood(Lsa lsa, @Nullable Neighbour from) {
    allowance.spend(lsa.header().length());
    router.database.install(lsa);
    router.paths.databaseChanged();
    for (Neighbour neighbour : router.neighbours.all()) {
      if (neighbour.hasReached(State.EXCHANGE)) {
        neighbour.unacknowledged.remove(lsa.key());
        if (!router.exchange.obtained(neighbour, lsa.header())
            && !neighbour.equals(from)
            && !acknowledgedEarly(neighbour, lsa.header())) {
          expectAcknowledgement(neighbour, lsa.key());
        }
      }
    }
    toBroadcast.put(lsa.key(), new ArrayList<>(2));
    wake();
  }

  private static boolean acknowledgedEarly(Neighbour neighbour, LsaHeader header) {
    LsaHeader early = neighbour.acknowledgedEarly.remove(header.key());
    return early != null && early.compareRecency(header) >= 0;
  }

  void expectAcknowledgement(Neighbour neighbour, LsaKey key) {
    neighbour.unacknowledged.putIfAbsent(key, node.now() + router.parameters.retransmitInterval);
    if (!neighbour.floodAlarm.isSet()) {
      neighbour.floodAlarm.within(router.retransmitDelay());
    }
  }

  private void wake() {
    if (!pace.isSet()) {
      pace.within(PACING / 10 + router.upTo(PACING - PACING / 10));
    }
  }

  /** Sends a packet's worth of LSAs, and acknowledges those that no neighbour needs any more. */
  private void broadcast() {
    List<LsaKey> batch = new ArrayList<>();
    int room = router.room();
    for (Iterator<LsaKey> keys = toBroadcast.keySet().iterator(); keys.hasNext(); keys.remove()) {
      Database.Entry entry = router.database.get(keys.next());
      if (entry == null) {
        continue;
      }
      LsaHeader header = entry.header();
      if (!needsBroadcast(header.key())) {
        acknowledgements.add(header);
      } else if (batch.isEmpty() || header.length() <= room) {
        batch.add(header.key());
        room -= header.length();
      } else {
        break;
      }
    }
    sendUpdates(OspfPacket.ALL_ROUTERS, batch);
    if (!toBroadcast.isEmpty()) {
      wake();
    }
  }

  private boolean needsBroadcast(LsaKey key) {
    List<Neighbour> broadcasters = toBroadcast.getOrDefault(key, List.of());
    for (Neighbour neighbour : router.neighbours.all()) {
      if (neighbour.unacknowledged.containsKey(key)
          && broadcasters.stream().noneMatch(other -> other.hears.contains(neighbour.address))) {
        return true;
      }
    }
    return false;
  }

  /** Sends the database's instances of these LSAs, in as few packets as will hold them. */
  void sendUpdates(Address to, Collection<LsaKey> keys) {
    List<Lsa> lsas = new ArrayList<>();
    int room = router.room();
    for (LsaKey key : keys) {
      Database.Entry entry = router.database.get(key);
      if (entry != null) {
        Lsa lsa = entry.forSending();
        if (lsa.header().length() > room && !lsas.isEmpty()) {
          router.send(to, new Update(lsas));
          lsas.clear();
          room = router.room();
        }
        lsas.add(lsa);
        room -= lsa.header().length();
      }
    }
    if (!lsas.isEmpty()) {
      router.send(to, new Update(lsas));
    }
  }

  /** §13.7. */
  void receive(Neighbour from, Acknowledgement acknowledgement) {
    for (LsaHeader header : acknowledgement.headers()) {
      Database.Entry held = router.database.get(header.key());
      int recency = held == null ? 1 : header.compareRecency(held.header());
      if (recency >= 0) {
        from.unacknowledged.remove(header.key());
      }
      if (recency > 0) {
        if (from.acknowledgedEarly.size() == MAX_EARLY_ACKNOWLEDGEMENTS) {
          from.acknowledgedEarly.clear();
        }
        from.acknowledgedEarly.put(header.key(), header);
      }
    }
  }

  /** §13.6. */
  void retransmit(Neighbour neighbour) {
    List<LsaKey> overdue = new ArrayList<>();
    int room = allowance.isLeft() ? router.room() : 0;
    for (Map.Entry<LsaKey, Long> listed : neighbour.unacknowledged.entrySet()) {
      if (room <= 0 || listed.getValue() > node.now()) {
        break;
      }
      Database.Entry entry = router.database.get(listed.getKey());
      if (entry != null && !toBroadcast.containsKey(entry.key())) {
        room -= entry.header().length();
        if (room >= 0 || overdue.isEmpty()) {
          overdue.add(entry.key());
          allowance.spend(entry.header().length());
        }
      }
    }
    for (LsaKey key : overdue) {
      neighbour.unacknowledged.remove(key);
      neighbour.unacknowledged.put(key, node.now() + router.parameters.retransmitInterval);
    }
    sendUpdates(neighbour.address, overdue);

    if (!neighbour.unacknowledged.isEmpty()) {
      neighbour.floodAlarm.within(router.jittered(router.parameters.retransmitInterval));
    }
  }

  /** Whether some neighbour has yet to acknowledge an LSA. */
  boolean isAwaited(LsaKey key) {
    for (Neighbour neighbour : router.neighbours.all()) {
      if (neighbour.unacknowledged.containsKey(key)) {
        return true;
      }
    }
    return false;
  }

  boolean isAnyExchanging() {
    return router.neighbours.all().stream()
        .anyMatch(
            neighbour -> neighbour.state == State.EXCHANGE || neighbour.state == State.LOADING);
  }
}
