package org.overhear.protocols.aodv;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.SequenceNumber;

/**
 * A route table entry, §6.2.
 *
 * <p>Routes are free of loops because, along any of them, the sequence number never falls and the
 * hop count falls where the number stays the same. Every change made here keeps that so: a number
 * is never lowered or forgotten, and a route that ends moves past the number that it advertised.
 */
final class Route {
  final Address destination;

  /** The length of the subnet's prefix, or 0 for a host. */
  final int prefixSize;

  /** Whether the route is active. If so, {@link #lifetime} is its expiry, and else its deletion. */
  boolean valid;

  long lifetime;
  int hops;
  int renewalSlot = Renewals.NO_SLOT;

  private int nextHop;
  private int sequence;
  private boolean hasSequence;

  /** Whether the sequence number came with the current route, and so may be advertised. */
  private boolean sequenceValid;

  private @Nullable Set<Address> precursors;
  private @Nullable Set<Address> answered;

  Route(Address destination, int prefixSize) {
    this.destination = destination;
    this.prefixSize = prefixSize;
  }

  Address nextHop() {
    return new Address(nextHop);
  }

  boolean leadsThrough(Address neighbour) {
    return valid && nextHop == neighbour.bits();
  }

  boolean hasSequence() {
    return hasSequence;
  }

  SequenceNumber sequence() {
    return new SequenceNumber(sequence);
  }

  /** §6.6 (ii): whether a relay may answer from this entry a request for {@code wanted}. */
  boolean isFreshEnough(@Nullable SequenceNumber wanted) {
    return valid
        && sequenceValid
        && (wanted == null || wanted.value() == sequence || sequence().isNewerThan(wanted));
  }

  /** §6.2 and §6.7. An older number is refused even when ours is marked invalid. */
  boolean offer(SequenceNumber offered, int offeredHops, Address via, long expiry) {
    boolean same = offered.value() == sequence;
    if (hasSequence
        && !offered.isNewerThan(sequence())
        && !(same && (!sequenceValid || offeredHops < hops))) {
      return false;
    }
    if (!same) {
      answered = null;
    }
    sequence = offered.value();
    hasSequence = true;
    sequenceValid = true;
    activate(via, offeredHops, expiry);
    return true;
  }

  /** §6.5 and §6.7: the destination itself was heard. What we know of its number stays. */
  void heardDirectly(long expiry) {
    activate(destination, 1, valid ? Math.max(lifetime, expiry) : expiry);
  }

  private void activate(Address via, int newHops, long expiry) {
    valid = true;
    nextHop = via.bits();
    hops = newHops;
    lifetime = expiry;
  }

  void keepUntil(long time) {
    lifetime = Math.max(lifetime, time);
  }

  /** §6.1 and §6.11: the route expired or broke. */
  void invalidate(long deletion) {
    if (sequenceValid) {
      sequence++;
    }
    valid = false;
    sequenceValid = false;
    lifetime = deletion;
    answered = null;
  }

  /** §6.11 (iii) says to copy an error's number. Copying an older one is known to make loops. */
  void raiseSequenceTo(SequenceNumber reported) {
    sequence = hasSequence ? sequence().max(reported).value() : reported.value();
    hasSequence = true;
  }

  Set<Address> precursors() {
    return precursors == null ? Collections.emptySet() : precursors;
  }

  void addPrecursor(Address neighbour) {
    precursors = plus(precursors, neighbour);
  }

  void clearPrecursors() {
    precursors = null;
  }

  /** Notes a reply sent along this reverse route. True for the first since its latest request. */
  boolean markAnswered(Address about) {
    boolean first = answered == null || !answered.contains(about);
    answered = plus(answered, about);
    return first;
  }

  private static Set<Address> plus(@Nullable Set<Address> known, Address address) {
    Set<Address> set = known == null ? new LinkedHashSet<>(4) : known;
    if (set.size() < RouteTable.MAX_NEIGHBOURS) {
      set.add(address);
    }
    return set;
  }
}
