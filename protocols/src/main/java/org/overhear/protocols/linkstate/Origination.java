package org.overhear.protocols.linkstate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.overhear.core.node.Node;
import org.overhear.protocols.linkstate.api.Arc;
import org.overhear.protocols.linkstate.api.LinkStateHooks;
import org.overhear.protocols.linkstate.api.RouterLsa;
import org.overhear.wire.Bytes;
import org.overhear.wire.ospf.Lsa;
import org.overhear.wire.ospf.LsaHeader;
import org.overhear.wire.ospf.LsaKey;

/** A router's own LSAs, RFC 2328 §12.4 and §13.4, and the ageing of everybody's, §14. */
final class Origination {
  /** LSRefreshTime, appendix B, in seconds. */
  private static final int REFRESH_AGE = 1800;

  private static final long AGEING_PERIOD = 30 * Parameters.SECOND;

  /** Lets the first adjacencies form, so that one LSA can tell of them all. */
  private static final long FIRST_WAIT = 3 * Parameters.SECOND / 2;

  private static final long SHORTEST_HOLD = Parameters.SECOND;

  private final Router router;
  private final Node node;
  private final Map<LsaKey, IntFunction<Bytes>> own = new LinkedHashMap<>();
  private final Set<LsaKey> due = new LinkedHashSet<>();
  private final Alarm alarm;
  private boolean linksChanged;
  private long hold;
  private long notBefore;

  Origination(Router router, Node node) {
    this.router = router;
    this.node = node;
    alarm = new Alarm(node, this::issue);
  }

  void start() {
    notBefore = node.now() + Math.min(FIRST_WAIT, router.parameters.lsaInterval);
    advertise();
    node.at(node.now() + router.jittered(AGEING_PERIOD), this::age);
  }

  void advertise() {
    linksChanged = true;
    wake();
  }

  void originate(LsaKey key, IntFunction<Bytes> body) {
    own.put(key, body);
    due.add(key);
    wake();
  }

  private void wake() {
    alarm.within(Math.max(0, notBefore - node.now()));
  }

  private void issue() {
    if (linksChanged) {
      linksChanged = false;
      router
          .filters()
          .<List<Arc>>chain(LinkStateHooks::onAdvertise, this::originateLinks)
          .accept(router.neighbours.links());
    }
    alarm.cancel();
    // The first change after a calm goes out at once; further ones wait longer and longer.
    boolean calm = node.now() - notBefore > router.parameters.lsaInterval;
    hold =
        Math.min(
            calm ? SHORTEST_HOLD : Math.max(SHORTEST_HOLD, 2 * hold),
            router.parameters.lsaInterval);
    notBefore = node.now() + hold;
    List<LsaKey> keys = new ArrayList<>(due);
    due.clear();
    keys.forEach(this::renew);
  }

  private void originateLinks(List<Arc> links) {
    Bytes body = RouterLsa.body(router.self, links);
    originate(LsaKey.router(router.self), sequence -> body);
  }

  /** Supersedes the instance in the database, or withdraws one that is no longer ours. */
  private void renew(LsaKey key) {
    Database.Entry held = router.database.get(key);
    IntFunction<Bytes> body = own.get(key);
    if (body != null && (held == null || held.header().sequence() != Integer.MAX_VALUE)) {
      int sequence = held == null ? LsaHeader.INITIAL_SEQUENCE : held.header().sequence() + 1;
      router.flooding.flood(Lsa.of(RouterLsa.OPTIONS, key, sequence, body.apply(sequence)), null);
    } else if (held != null && !held.isWithdrawal()) {
      // §12.1.6: sequence numbers start again only after the last has been withdrawn.
      withdraw(held);
    }
  }

  /** §13.4. The network holds a more recent LSA in our name, from before a reboot or forged. */
  void reclaim(Lsa lsa) {
    if (own.containsKey(lsa.key()) || !lsa.header().isMaxAge()) {
      due.add(lsa.key());
      wake();
    }
  }

  private void withdraw(Database.Entry entry) {
    router.flooding.flood(entry.forSending().withAge(LsaHeader.MAX_AGE), null);
  }

  private void age() {
    for (Database.Entry entry : new ArrayList<>(router.database.all())) {
      IntFunction<Bytes> body = own.get(entry.key());
      if (entry.isWithdrawal()) {
        if (router.flooding.isAwaited(entry.key()) || router.flooding.isAnyExchanging()) {
          continue;
        }
        router.database.remove(entry.key());
      }
      if (body != null && entry.header().age() >= REFRESH_AGE) {
        originate(entry.key(), body);
      } else if (entry.header().isMaxAge() && !entry.isWithdrawal()) {
        withdraw(entry);
      }
    }
    node.at(node.now() + AGEING_PERIOD, this::age);
  }
}
