package org.overhear.protocols.aodv.defence.hardened;

import java.util.Map;
import org.overhear.core.node.Causes;
import org.overhear.core.node.Hop;
import org.overhear.core.node.Node;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;

/**
 * Doubts the MAC when it says that a link broke, since the flood that follows is costly. Collisions
 * also exhaust its retries, and an impostor that answers to a neighbour's address spoils every ACK.
 */
final class SecondChance {
  private static final int MAX_NEIGHBOURS = 1024;
  private static final int FAILURES_RETRIED = 4;

  /** So many in a row, from a neighbour that is still heard, mean that its ACKs are spoilt. */
  private static final int SUSPICIOUS_FAILURES = 3;

  private static final long MAX_PAUSE_NANOS = 40_000_000;

  /** About how long the MAC tries before it reports a failure. */
  private static final long RETRYING_NANOS = 70_000_000;

  private static final long STREAK_GAP_NANOS = 3_000_000_000L;
  private static final long SIGN_OF_LIFE_NANOS = 1_500_000_000;
  private static final long SPOILT_NANOS = 30_000_000_000L;

  private final Node node;
  private final Forgeries forgeries;
  private final Map<Address, Link> links = new BoundedMap<>(MAX_NEIGHBOURS);

  private static final class Link {
    /** Failures with no success between them, and when the first and the latest were. */
    int failures;

    long firstFailure;
    long latestFailure;
    long lastAlive = Long.MIN_VALUE / 2;
    long spoiltUntil;
  }

  SecondChance(Node node, Forgeries forgeries) {
    this.node = node;
    this.forgeries = forgeries;
  }

  void succeeded(Address neighbour) {
    linkTo(neighbour).failures = 0;
  }

  /** Something came from a neighbour that cannot be a replay. */
  void isAlive(Address neighbour) {
    linkTo(neighbour).lastAlive = node.now();
  }

  void failed(Address neighbour) {
    Link link = linkTo(neighbour);
    if (link.failures == 0 || node.now() - link.latestFailure > STREAK_GAP_NANOS) {
      link.failures = 0;
      link.firstFailure = node.now();
    }
    link.failures++;
    link.latestFailure = node.now();
    boolean heardMeanwhile =
        link.failures >= SUSPICIOUS_FAILURES && link.lastAlive > link.firstFailure - RETRYING_NANOS;
    if ((heardMeanwhile || forgeries.include(neighbour)) && isLively(link)) {
      link.spoiltUntil = node.now() + SPOILT_NANOS;
    }
  }

  /** Deals with a packet that has just {@link #failed}, or else says that the link is broken. */
  boolean absorbs(Hop failed) {
    Link link = linkTo(failed.to());
    if (isSpoilt(link)) {
      // It has probably arrived. If not, its source will find out.
      node.drop(failed.packet(), Causes.LINK_FAILURE);
      return true;
    }
    if (link.failures > FAILURES_RETRIED) {
      return false;
    }
    node.at(
        node.now() + node.random("second chance").nextLong(MAX_PAUSE_NANOS),
        () -> node.send(failed.to(), failed.packet()));
    return true;
  }

  /** A packet for a neighbour whose ACKs are being spoilt goes in a frame that asks for none. */
  Hop addressed(Hop hop) {
    Link link = links.get(hop.to());
    return link != null && isSpoilt(link) && hop.to().equals(hop.packet().destination())
        ? new Hop(hop.from(), Address.BROADCAST, hop.packet())
        : hop;
  }

  private boolean isSpoilt(Link link) {
    return node.now() < link.spoiltUntil && isLively(link);
  }

  private boolean isLively(Link link) {
    return node.now() - link.lastAlive < SIGN_OF_LIFE_NANOS;
  }

  private Link linkTo(Address neighbour) {
    return links.computeIfAbsent(neighbour, first -> new Link());
  }
}
