package org.overhear.protocols.rip.defence.trusted;

import java.util.List;
import java.util.function.Consumer;
import org.overhear.core.node.Node;
import org.overhear.protocols.rip.api.Datagrams;
import org.overhear.protocols.rip.defence.tree.Seals;
import org.overhear.wire.Address;
import org.overhear.wire.rip.Sealed;
import org.overhear.wire.rip.Sealed.Hello;
import org.overhear.wire.rip.Sealed.Verdict;

/** Seals and sends what one router says to a trusted one, or as a trusted one to the others. */
final class TrustPost {
  private final Node node;
  private final Seals seals;
  private final TrustPaths paths;
  private final boolean bare;

  /** Takes what a trusted router says to itself. */
  private final Consumer<Sealed.Body> loopback;

  TrustPost(
      Node node, Seals seals, TrustPaths paths, boolean bare, Consumer<Sealed.Body> loopback) {
    this.node = node;
    this.seals = seals;
    this.paths = paths;
    this.bare = bare;
    this.loopback = loopback;
  }

  /** To the preferred trusted router; what goes unanswered twice goes to the next. */
  boolean sendUp(Sealed.Body body, int attempt) {
    List<Address> alive = paths.alive();
    return !alive.isEmpty() && sendUp(alive.get(attempt / 2 % alive.size()), body, attempt);
  }

  private boolean sendUp(Address trustedRouter, Sealed.Body body, int attempt) {
    if (trustedRouter.equals(node.address())) {
      loopback.accept(body);
      return true;
    }
    return paths.sendUp(seals.seal(trustedRouter, TrustPaths.TTL, body), attempt);
  }

  void leaveTrail(Address trustedRouter, int attempt) {
    sendUp(trustedRouter, new Hello(Hello.Purpose.TRAIL, 0), attempt);
  }

  /** An answer is overdue, and it may be the way back that broke. */
  void renewTrails(int attempt) {
    paths.alive().stream().limit(attempt).forEach(router -> leaveTrail(router, attempt));
  }

  void sendDown(Address member, Sealed.Body answer) {
    if (member.equals(node.address())) {
      loopback.accept(answer);
    } else if (bare && answer instanceof Verdict verdict) {
      paths.sendDown(Datagrams.of(node.address(), member, TrustPaths.TTL, verdict.flag(), node));
    } else {
      paths.sendDown(seals.seal(member, TrustPaths.TTL, answer));
    }
  }
}
