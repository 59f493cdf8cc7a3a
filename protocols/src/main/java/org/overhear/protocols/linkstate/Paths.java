package org.overhear.protocols.linkstate;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.overhear.protocols.linkstate.api.Arc;
import org.overhear.protocols.linkstate.api.LinkStateHooks;
import org.overhear.wire.ospf.LsaKey;

/** The routing table, RFC 2328 §16.1. It is worked out only when a packet needs it. */
final class Paths {
  private final Router router;
  private @Nullable PathTree tree;
  private long computed;
  private boolean stale;

  Paths(Router router) {
    this.router = router;
  }

  /** What was worked out may no longer be used. */
  void invalidate() {
    tree = null;
  }

  /** What was worked out may be used until the hold time is over. */
  void databaseChanged() {
    stale = true;
  }

  PathTree current() {
    if (tree == null || (stale && router.node.now() - computed >= router.parameters.pathHold)) {
      tree = over(arc -> true);
      computed = router.node.now();
      stale = false;
    }
    return tree;
  }

  /** A new tree. Our own links come from the neighbours, since our LSA may lag behind them. */
  PathTree over(Predicate<Arc> allowed) {
    List<Arc> arcs = router.neighbours.links();
    for (Database.Entry entry : router.database.all()) {
      if (!entry.key().advertiser().equals(router.self)) {
        for (Arc arc : entry.links()) {
          if (!router.parameters.twoWayCheck || hasLinkBack(arc)) {
            arcs.add(arc);
          }
        }
      }
    }
    for (LinkStateHooks hooks : router.filters().hooks()) {
      arcs = hooks.topology(arcs);
    }
    return new PathTree(router.self, arcs.stream().filter(allowed).toList());
  }

  /** §16.1 (2b). */
  private boolean hasLinkBack(Arc arc) {
    Database.Entry far = router.database.get(LsaKey.router(arc.to()));
    return far != null && far.links().stream().anyMatch(back -> back.to().equals(arc.from()));
  }
}
