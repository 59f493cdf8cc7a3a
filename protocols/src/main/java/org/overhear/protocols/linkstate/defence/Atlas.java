package org.overhear.protocols.linkstate.defence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.protocols.linkstate.api.Arc;
import org.overhear.wire.Address;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.monitor.SignedList;
import org.overhear.wire.ospf.Lsa;
import org.overhear.wire.ospf.LsaHeader;
import org.overhear.wire.ospf.LsaKey;

/** The links that a node believes in: signed, reported by both ends, and not excluded. */
final class Atlas {
  private static final int MAX_ROUTERS = 1 << 16;

  /** More than any path costs without such a link. */
  private static final double LAST_RESORT = 1e12;

  private final Post post;
  private final Reports reports;
  private final long probation;
  private final Map<Address, SignedList> signedLinks = new BoundedMap<>(MAX_ROUTERS);
  private final Map<Address, Long> trustedFrom = new BoundedMap<>(MAX_ROUTERS);
  private List<Arc> advertised = List.of();
  private boolean hasAdvertised;

  Atlas(Post post, Reports reports) {
    this.post = post;
    this.reports = reports;
    probation = post.options.get(Post.PROBATION).toNanos();
  }

  void advertise(List<Arc> links) {
    if (!hasAdvertised || !links.equals(advertised)) {
      hasAdvertised = true;
      advertised = links;
      post.linkState.originate(
          post.signer.key(SignedList.LINKS), sequence -> post.signer.links(sequence, links));
    }
  }

  /** Passes on an LSA that is what it claims to be. */
  void admit(Lsa lsa, Consumer<Lsa> next) {
    Address router = lsa.key().advertiser();
    boolean isLinks = lsa.key().equals(LsaKey.opaque(SignedList.LINKS, 0, router));
    if (!isLinks && !lsa.key().equals(LsaKey.opaque(SignedList.REPORTS, 0, router))) {
      if (post.has(Part.SIGNED_LINKS)) {
        post.count("lsas.forged");
      } else {
        meet(router);
        next.accept(lsa);
      }
      return;
    }
    SignedList list;
    try {
      list = SignedList.decode(lsa.body());
    } catch (MalformedPacket rejected) {
      post.count("lsas.forged");
      return;
    }
    if (!post.directory.verify(
        router, list.signed(lsa.key(), lsa.header().sequence()), list.seal())) {
      post.count("lsas.forged");
      return;
    }
    meet(router);
    if (!isLinks) {
      reports.received(router, list.entries());
    } else if (!router.equals(post.self)) {
      signedLinks.put(router, list);
    }
    // The age is not signed, and anybody could otherwise withdraw the LSA by raising it.
    next.accept(lsa.withAge(age(list)));
  }

  private int age(SignedList list) {
    double seconds = ((double) post.clock() - list.seal().time()) / Post.SECOND;
    return (int) Math.max(0, Math.min(LsaHeader.MAX_AGE, seconds));
  }

  /** §4.4.1. The members that a node finds as it comes up itself were there before it. */
  private void meet(Address router) {
    if (trustedFrom.containsKey(router)) {
      return;
    }
    boolean founder =
        post.directory.isMember(router)
            && post.node.now() - post.booted <= post.linkState.deadInterval().toNanos();
    trustedFrom.put(router, founder ? 0 : post.node.now() + probation);
    if (!founder) {
      post.after(probation, post.linkState::topologyChanged);
    }
  }

  List<Arc> topology(List<Arc> known, ToDoubleFunction<Arc> surcharge) {
    List<Arc> claimed = new ArrayList<>(known);
    signedLinks.forEach(
        (router, list) -> {
          if (age(list) < LsaHeader.MAX_AGE) {
            list.entries()
                .forEach(
                    entry ->
                        claimed.add(
                            new Arc(
                                router, entry.node(), Math.max(Arc.LOWEST_METRIC, entry.value()))));
          }
        });
    List<Arc> usable = new ArrayList<>();
    for (Arc arc : post.has(Part.WORSE_COST) ? atWorseCost(claimed) : claimed) {
      boolean shunned =
          reports.excludes(arc.from(), arc.to())
              || (!arc.from().equals(post.self)
                  && trustedFrom.getOrDefault(arc.from(), 0L) > post.node.now());
      if (!shunned || post.has(Part.LAST_RESORT)) {
        usable.add(
            arc.withCost(arc.cost() + surcharge.applyAsDouble(arc) + (shunned ? LAST_RESORT : 0)));
      }
    }
    return usable;
  }

  /** §4.3 and §4.5.1. A link that one end does not report is as bad as can be: it is not there. */
  private static List<Arc> atWorseCost(List<Arc> claimed) {
    Map<Long, Arc> byEnds = new HashMap<>();
    claimed.forEach(arc -> byEnds.putIfAbsent(Post.arc(arc.from(), arc.to()), arc));
    List<Arc> agreed = new ArrayList<>();
    for (Arc arc : claimed) {
      Arc back = byEnds.get(Post.arc(arc.to(), arc.from()));
      if (back != null) {
        agreed.add(back.cost() > arc.cost() ? arc.withCost(back.cost()) : arc);
      }
    }
    return agreed;
  }
}
