package org.overhear.protocols.rip.defence.hardened;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.overhear.core.node.Event;
import org.overhear.core.node.Node;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.rip.Beacon.Avoided;

/** What a trusted router tells the others to route around. */
final class Blacklist {
  /** So that a beacon stays a small datagram. Routers come before links. */
  private static final int MAX_ANNOUNCED = 512;

  private static final long FIRST_TERM_NANOS = 120_000_000_000L;
  private static final int MAX_DOUBLINGS = 8;

  private record Term(long end, int earlier) {}

  private final Node node;
  private final Set<Address> routers = new TreeSet<>();
  private final Map<Avoided, Term> links = new BoundedMap<>(MAX_ANNOUNCED);
  private boolean news;

  Blacklist(Node node) {
    this.node = node;
  }

  /** A router that was proved malicious stays excluded. */
  void exclude(Address router) {
    news |= routers.add(router);
  }

  boolean excludes(Address router) {
    return routers.contains(router);
  }

  /** Avoids a link for a time, and a router too if this is the second such link that it is on. */
  void avoid(Avoided link) {
    if (sentence(link)) {
      node.report(new Event.LinkExcluded(link.from(), link.to()));
      for (Address end : List.of(link.from(), link.to())) {
        if (inForce().filter(other -> other.from().equals(end) || other.to().equals(end)).count()
            > 1) {
          sentence(new Avoided(end, end));
        }
      }
    }
  }

  /** It may only have been unlucky, so it returns, after twice as long each time. */
  private boolean sentence(Avoided link) {
    Term last = links.get(link);
    if (last != null && last.end() > node.now()) {
      return false;
    }
    int earlier = last == null ? 0 : Math.min(last.earlier() + 1, MAX_DOUBLINGS);
    links.put(link, new Term(node.now() + (FIRST_TERM_NANOS << earlier), earlier));
    news = true;
    return true;
  }

  private Stream<Avoided> inForce() {
    return links.entrySet().stream()
        .filter(term -> term.getValue().end() > node.now())
        .map(Map.Entry::getKey);
  }

  /** Takes over the other trusted routers' convictions, so that they outlive whoever made them. */
  void adopt(List<Address> convicted) {
    routers.addAll(convicted);
  }

  /** Whether this router has found something since it last announced the list. */
  boolean hasNews() {
    return news;
  }

  List<Avoided> announce() {
    news = false;
    return Stream.concat(
            routers.stream().map(router -> new Avoided(router, Address.ANY)), inForce())
        .limit(MAX_ANNOUNCED)
        .toList();
  }
}
