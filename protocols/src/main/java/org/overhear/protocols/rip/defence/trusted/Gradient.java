package org.overhear.protocols.rip.defence.trusted;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Node;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.protocols.rip.api.Datagrams;
import org.overhear.protocols.rip.api.RipContext;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.rip.Beacon;
import org.overhear.wire.rip.Beacon.Avoided;
import org.overhear.wire.rip.RipMessage;
import org.overhear.wire.rip.TreeCodec;

/**
 * The way to one trusted router, from its beacons. A neighbour leads there only if its last beacon
 * was of a later round, or nearer, than the one this router sent, so the way never loops.
 */
final class Gradient {
  private static final int MAX_OFFERS = 4096;
  private static final int MAX_HOPS = 254;
  private static final long JITTER_NANOS = 30_000_000;
  private static final double ROUNDS_UNTIL_DEAD = 2.5;

  private record Offer(long round, int hops) {}

  final Address trustedRouter;
  private final Context context;
  private final Node node;
  private final RipContext rip;
  private final long lifetime;
  private final Runnable onSettled;
  private final Map<Address, Offer> offers = new BoundedMap<>(MAX_OFFERS);
  private @Nullable Beacon newest;
  private @Nullable Beacon sent;
  private long heardAt;
  private int draw;

  Gradient(Context context, Address trustedRouter, Duration interval, Runnable onSettled) {
    this.context = context;
    this.trustedRouter = trustedRouter;
    this.onSettled = onSettled;
    node = context.node();
    rip = RipContext.of(context);
    lifetime = (long) (interval.toNanos() * ROUNDS_UNTIL_DEAD);
  }

  /** Starts a round, on the trusted router itself. */
  void originate(long round, List<Avoided> avoided) {
    Beacon unsigned = new Beacon(0, trustedRouter, round, avoided, Bytes.EMPTY);
    Bytes signature = Bytes.copyOf(context.keys().sign(signedPart(unsigned)));
    newest = new Beacon(0, trustedRouter, round, avoided, signature);
    sent = newest;
    sendTo(RipMessage.GROUP);
  }

  void hear(Beacon beacon, Address from) {
    boolean later = newest == null || beacon.round() > newest.round();
    if (beacon.hops() > MAX_HOPS
        || trustedRouter.equals(node.address())
        || (later && !isSigned(beacon))) {
      return;
    }
    Offer old = offers.get(from);
    if (old == null || beacon.round() > old.round()) {
      offers.put(from, new Offer(beacon.round(), beacon.hops()));
    }
    if (later) {
      newest = beacon;
      heardAt = node.now();
    }
    if (sent == null || beacon.round() > sent.round()) {
      // The wait lets nearer neighbours be heard, and keeps the rebroadcasts apart.
      node.at(
          node.now() + JITTER_NANOS + node.random("beacons").nextLong(JITTER_NANOS), this::settle);
    }
  }

  private boolean isSigned(Beacon beacon) {
    return context
        .keys()
        .verify(trustedRouter.bits(), signedPart(beacon), beacon.signature().toArray());
  }

  private static byte[] signedPart(Beacon beacon) {
    return TreeCodec.encode(
            new Beacon(0, beacon.trustedRouter(), beacon.round(), beacon.avoided(), Bytes.EMPTY))
        .toArray();
  }

  /** Passes the newest round on, once it has come from a router known to be a neighbour. */
  private void settle() {
    Beacon beacon = newest;
    if (beacon == null || (sent != null && sent.round() == beacon.round())) {
      return;
    }
    List<Address> nearest = neighboursWithin(beacon.round(), MAX_HOPS);
    if (!nearest.isEmpty()) {
      sent = beacon.withHops(hopsOf(nearest.get(0)) + 1);
      draw = node.random("beacons").nextInt(MAX_OFFERS);
      sendTo(RipMessage.GROUP);
      onSettled.run();
    }
  }

  void greet(Address neighbour) {
    sendTo(neighbour);
    settle();
  }

  private void sendTo(Address neighbour) {
    if (sent != null) {
      context.send(neighbour, Datagrams.of(node.address(), neighbour, 1, sent, node));
    }
  }

  List<Avoided> avoided() {
    return newest == null || !isAlive() ? List.of() : newest.avoided();
  }

  boolean isAlive() {
    return trustedRouter.equals(node.address())
        || (sent != null && node.now() - heardAt < lifetime);
  }

  /**
   * A neighbour on the way, drawn afresh in each round so that a bad relay is soon left. A message
   * that is sent again goes to the next one, and may start sideways.
   */
  Optional<Address> nextHop(int attempt, Predicate<Address> suspect) {
    if (sent == null) {
      return Optional.empty();
    }
    List<Address> all = neighboursWithin(sent.round(), sent.hops() - (attempt == 0 ? 1 : 0));
    List<Address> sound = all.stream().filter(suspect.negate()).toList();
    List<Address> choice = sound.isEmpty() ? all : sound;
    return choice.isEmpty()
        ? Optional.empty()
        : Optional.of(choice.get((draw + attempt) % choice.size()));
  }

  /** The neighbours that are in a later round, or in this one and this near; nearest first. */
  private List<Address> neighboursWithin(long round, int hops) {
    List<Address> found = new ArrayList<>();
    offers.forEach(
        (neighbour, offer) -> {
          if ((offer.round() > round || (offer.round() == round && offer.hops() <= hops))
              && rip.isNeighbour(neighbour)) {
            found.add(neighbour);
          }
        });
    found.sort(Comparator.comparingInt(this::hopsOf));
    return found;
  }

  private int hopsOf(Address neighbour) {
    Offer offer = offers.get(neighbour);
    return offer == null ? MAX_HOPS : offer.hops();
  }
}
