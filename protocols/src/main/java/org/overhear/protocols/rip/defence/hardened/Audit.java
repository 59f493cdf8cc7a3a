package org.overhear.protocols.rip.defence.hardened;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Event;
import org.overhear.core.node.Node;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.rip.Beacon.Avoided;
import org.overhear.wire.rip.Sealed.Passage;
import org.overhear.wire.rip.Sealed.TrafficReport;

/**
 * Conservation of flow, packet by packet: what a neighbour gave a router, another must have had
 * from it unaltered. If it took a packet and says nothing more, it is guilty. Any excuse is one
 * router's word against another's, so the link between the two is avoided and nobody is accused.
 */
final class Audit {
  private static final int CAPACITY = 1 << 17;
  private static final long SETTLING_NANOS = 5_000_000_000L;
  private static final long MEMORY_NANOS = 12_000_000_000L;

  /** More than one, since two packets can share a fingerprint. */
  private static final int LOSSES_TO_CONVICT = 3;

  /** The share of a link's packets, beyond what is usual, that may vanish without suspicion. */
  private static final double ALLOWANCE = 0.15;

  /** A link is avoided once it has lost, beyond that, this many seconds' worth of its traffic. */
  private static final double SECONDS_LOST = 5;

  private static final int LINKS_TO_COMPARE = 8;

  /** One packet at one router. */
  private record Visit(int fingerprint, Address destination, Address router) {}

  /** What the reports say of a visit. */
  private static final class Evidence {
    final long opened;
    boolean reviewed;

    /** By the giver's word. */
    @Nullable Address giver;

    /** By the router's own word. */
    @Nullable Address passedTo;

    /** By the word of another, which had the packet from this one. */
    boolean seenOnward;

    Evidence(long opened) {
      this.opened = opened;
    }
  }

  private static final class Tally {
    int packets;
    int lost;

    double lostShare() {
      return (double) lost / packets;
    }
  }

  private final Node node;
  private final Blacklist blacklist;
  private final Map<Visit, Evidence> visits = new BoundedMap<>(CAPACITY);
  private final Map<Address, Integer> sampling = new HashMap<>();
  private final Map<Address, Integer> losses = new HashMap<>();
  private final Map<Avoided, Double> suspicion = new BoundedMap<>(CAPACITY);

  Audit(Node node, Blacklist blacklist) {
    this.node = node;
    this.blacklist = blacklist;
  }

  void read(Address reporter, TrafficReport report) {
    sampling.put(reporter, Math.min(report.sampling(), TrafficLog.MAX_SAMPLING));
    for (Passage passage : report.passages()) {
      boolean handedOn = !passage.to().equals(reporter) && !passage.to().equals(Address.ANY);
      for (int fingerprint : passage.fingerprints()) {
        Evidence own = evidence(fingerprint, passage, reporter);
        if (own.passedTo == null || handedOn) {
          own.passedTo = passage.to();
        }
        if (!passage.from().equals(reporter)) {
          evidence(fingerprint, passage, passage.from()).seenOnward = true;
        }
        if (handedOn) {
          evidence(fingerprint, passage, passage.to()).giver = reporter;
        }
      }
    }
  }

  private Evidence evidence(int fingerprint, Passage passage, Address router) {
    return visits.computeIfAbsent(
        new Visit(fingerprint, passage.destination(), router), visit -> new Evidence(node.now()));
  }

  /** Judges the visits about which all reports must be in. Call it once a second. */
  void review() {
    long now = node.now();
    visits.values().removeIf(evidence -> now - evidence.opened > MEMORY_NANOS);
    Map<Avoided, Tally> tallies = new LinkedHashMap<>();
    visits.forEach(
        (visit, evidence) -> {
          if (!evidence.reviewed && now - evidence.opened >= SETTLING_NANOS) {
            evidence.reviewed = true;
            review(visit, evidence, tallies);
          }
        });
    double[] shares = tallies.values().stream().mapToDouble(Tally::lostShare).sorted().toArray();
    // When most links lose packets or reports, the network is congested and none of them is to
    // blame.
    double usual = shares.length < LINKS_TO_COMPARE ? 0 : shares[shares.length * 3 / 4];
    tallies.forEach((link, tally) -> weigh(link, tally.lostShare() - usual));
  }

  /** A router that names a next hop makes a visit there, and so puts its own link on trial. */
  private void review(Visit visit, Evidence evidence, Map<Avoided, Tally> tallies) {
    Address router = visit.router();
    if (evidence.giver == null
        || !TrafficLog.isSampled(visit.fingerprint(), sampling.getOrDefault(router, 0))) {
      return;
    }
    Tally tally = tallies.computeIfAbsent(new Avoided(evidence.giver, router), link -> new Tally());
    tally.packets++;
    if (evidence.seenOnward) {
      return;
    }
    if (evidence.passedTo == null
        || (evidence.passedTo.equals(router) && !visit.destination().equals(router))) {
      tally.lost++;
    } else if (evidence.passedTo.equals(Address.ANY)
        && losses.merge(router, 1, Integer::sum) == LOSSES_TO_CONVICT) {
      node.report(
          new Event.Accusation(router, "data that its neighbours gave it was dropped or altered"));
      blacklist.exclude(router);
    }
  }

  /**
   * Page's cumulative sum over seconds, so that a short outage weighs little however busy the link.
   */
  private void weigh(Avoided link, double unusualLoss) {
    double sum = suspicion.getOrDefault(link, 0.0) + unusualLoss - ALLOWANCE;
    if (sum >= SECONDS_LOST) {
      blacklist.avoid(link);
    }
    if (sum <= 0 || sum >= SECONDS_LOST) {
      suspicion.remove(link);
    } else {
      suspicion.put(link, sum);
    }
  }
}
