package org.overhear.protocols.rip.defence.hardened;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.overhear.core.node.Node;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.protocols.rip.defence.trusted.Judgement;
import org.overhear.wire.Address;
import org.overhear.wire.rip.Sealed.Update;
import org.overhear.wire.rip.TreeEntry;

/** Every link in a tree must have been surveyed, or since then listed by both its ends at once. */
final class TopologyCheck {
  /** An honest router's new neighbour confirms the link well within this. */
  private static final long GRACE_NANOS = 10_000_000_000L;

  /**
   * After this many new links the routers are taken to move, and a link may be gone unconfirmed.
   */
  private static final int LINKS_THAT_SHOW_MOVEMENT = 3;

  private static final int MAX_LINKS = 1 << 18;

  private record Link(Address lower, Address higher) {
    static Link between(Address one, Address other) {
      return one.compareTo(other) < 0 ? new Link(one, other) : new Link(other, one);
    }
  }

  private final Node node;
  private final Set<Link> surveyed = new HashSet<>();
  private final Map<Link, Boolean> confirmed = new BoundedMap<>(MAX_LINKS);

  /** The unknown links in each router's latest update, and since when it has claimed them. */
  private final Map<Address, Map<Link, Long>> claims = new HashMap<>();

  private final Map<Address, Long> submittedAt = new HashMap<>();
  private long lastSoundUpdate;

  TopologyCheck(Node node, List<Context.Link> survey) {
    this.node = node;
    survey.forEach(link -> surveyed.add(Link.between(link.one(), link.other())));
  }

  /**
   * Judges an update whose entries form a tree.
   *
   * @param convicted whether its origin has been caught before, and so gets no benefit of the doubt
   * @param informed whether this is the trusted router that everybody submits to
   */
  Judgement judge(Update update, boolean convicted, boolean informed) {
    Address origin = update.origin();
    Map<Link, Long> earlier = claims.getOrDefault(origin, Map.of());
    Map<Link, Long> unknown = new LinkedHashMap<>();
    for (TreeEntry entry : update.entries()) {
      Link link = Link.between(entry.antecedent(), entry.destination());
      if (entry.hopLength() == 0 || surveyed.contains(link) || confirmed.containsKey(link)) {
        continue;
      }
      if (entry.hopLength() == 1
          && claims.getOrDefault(entry.destination(), Map.of()).containsKey(link)) {
        confirmed.put(link, true);
      } else {
        unknown.put(link, earlier.getOrDefault(link, node.now()));
      }
    }
    claims.put(origin, unknown);
    submittedAt.put(origin, node.now());
    if (unknown.isEmpty()) {
      lastSoundUpdate = node.now();
    }
    for (Map.Entry<Link, Long> claim : unknown.entrySet()) {

      Link link = claim.getKey();
      if (convicted || (informed && isRefuted(link, claim.getValue(), origin))) {
        return new Judgement.Invalid(
            "there is no link between " + link.lower() + " and " + link.higher());
      }
    }
    return unknown.isEmpty() ? new Judgement.Valid() : new Judgement.Open();
  }

  /** The other end has since sent a tree without the link, or no tree has changed anywhere. */
  private boolean isRefuted(Link link, long claimedSince, Address claimant) {
    long now = node.now();
    Address witness = link.lower().equals(claimant) ? link.higher() : link.lower();
    boolean denied =
        submittedAt.getOrDefault(witness, 0L) - claimedSince >= GRACE_NANOS / 2
            && !claims.getOrDefault(witness, Map.of()).containsKey(link);
    // Another's link may be one that an earlier trusted router confirmed.
    boolean own = link.lower().equals(claimant) || link.higher().equals(claimant);
    return own
        && now - claimedSince >= GRACE_NANOS
        && confirmed.size() < LINKS_THAT_SHOW_MOVEMENT
        && (denied || now - lastSoundUpdate >= GRACE_NANOS);
  }
}
