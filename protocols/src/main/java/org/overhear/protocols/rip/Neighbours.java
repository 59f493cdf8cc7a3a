package org.overhear.protocols.rip;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.node.Node;
import org.overhear.core.node.Timer;
import org.overhear.wire.Address;

/**
 * The routers at the other ends of this one's links. A dead wire is believed at once. A radio also
 * fails when it is busy, so there a neighbour is lost only when several short probes fail in a row.
 */
final class Neighbours {
  private static final int MAX_NEIGHBOURS = 4096;
  private static final int PROBES = 5;
  private static final long FIRST_PROBE_NANOS = 50_000_000;
  private static final long FIRST_RECALL_NANOS = 1_000_000_000;

  private static final long WARNING_NANOS = 1_200_000_000;

  /** Queues can hold a probe this long. */
  private static final long DOUBT_NANOS = 5_000_000_000L;

  /** What the MAC gave back. */
  enum Failure {
    PROBE,
    UPDATE,
    OTHER
  }

  /** What RIP does about its neighbours. */
  interface Listener {
    void gained(Address neighbour);

    /** It answered after a failure, and has missed an update. */
    void regained(Address neighbour);

    void lost(Address neighbour);

    /** Asks a neighbour for any answer, or one that was lost for its table. */
    void probe(Address neighbour, boolean lost);
  }

  private static final class Link {
    long lastHeard;
    long warnedUntil;
    long doubtedUntil;
    int failedProbes;
    boolean missedUpdate;
    Timer silence = Timer.NONE;
    Timer probing = Timer.NONE;
  }

  private final Node node;
  private final long timeout;
  private final Listener listener;
  private final Map<Address, Link> links = new TreeMap<>();

  Neighbours(Node node, Parameters parameters, Listener listener) {
    this.node = node;
    this.listener = listener;
    timeout = parameters.timeout.toNanos();
  }

  List<Address> all() {
    return List.copyOf(links.keySet());
  }

  boolean contains(Address router) {
    return links.containsKey(router);
  }

  void heard(Address neighbour) {
    Link link = links.get(neighbour);
    if (link != null) {
      link.lastHeard = node.now();
      link.doubtedUntil = 0;
      link.failedProbes = 0;
      link.probing.cancel();
      if (link.missedUpdate) {
        link.missedUpdate = false;
        listener.regained(neighbour);
      }
    } else if (links.size() < MAX_NEIGHBOURS) {
      link = new Link();
      link.lastHeard = node.now();
      links.put(neighbour, link);
      watchSilence(neighbour, link);
      listener.gained(neighbour);
    }
  }

  private void watchSilence(Address neighbour, Link link) {
    if (link.lastHeard + timeout <= node.now()) {
      lose(neighbour, link);
    } else {
      link.silence = node.at(link.lastHeard + timeout, () -> watchSilence(neighbour, link));
    }
  }

  /** The MAC could not deliver a packet of this kind to a neighbour. */
  void failed(Address neighbour, Failure failure) {
    Link link = links.get(neighbour);
    if (link == null) {
      return;
    }
    boolean wired = node.link().mac() == LinkProfile.Mac.WIRED;
    link.missedUpdate |= failure == Failure.UPDATE;
    if (failure == Failure.PROBE) {
      link.failedProbes++;
    } else if (node.now() < link.doubtedUntil) {
      return;
    } else if (!link.missedUpdate && node.now() >= link.warnedUntil && !wired) {
      // One loss on a radio is ordinary.
      link.warnedUntil = node.now() + WARNING_NANOS;
      return;
    } else {
      link.failedProbes = 0;
    }
    link.probing.cancel();
    if (link.failedProbes >= PROBES || wired) {
      lose(neighbour, link);
      recall(neighbour, 0);
    } else {
      long wait = FIRST_PROBE_NANOS << link.failedProbes;
      link.doubtedUntil = node.now() + DOUBT_NANOS;
      link.probing = backOff(wait, () -> listener.probe(neighbour, false));
    }
  }

  /** A link that failed may be back long before the next regular update. */
  private void recall(Address neighbour, int tries) {
    if (tries < PROBES) {
      backOff(
          FIRST_RECALL_NANOS << tries,
          () -> {
            if (!contains(neighbour)) {
              listener.probe(neighbour, true);
              recall(neighbour, tries + 1);
            }
          });
    }
  }

  /** Both ends of a link fail together, and must not try again together. */
  private Timer backOff(long nanos, Runnable action) {
    return node.at(node.now() + nanos + node.random("rip probes").nextLong(nanos / 2), action);
  }

  private void lose(Address neighbour, Link link) {
    link.silence.cancel();
    link.probing.cancel();
    links.remove(neighbour);
    listener.lost(neighbour);
  }
}
