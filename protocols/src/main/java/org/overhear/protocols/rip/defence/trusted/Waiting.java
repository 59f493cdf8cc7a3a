package org.overhear.protocols.rip.defence.trusted;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.node.Node;
import org.overhear.core.node.Timer;
import org.overhear.protocols.api.Context;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.rip.Sealed.Update;

/** The neighbours' updates that wait for the trusted router's answer. */
final class Waiting {
  /** An answer may come after the next update has. */
  private static final int HELD_PER_NEIGHBOUR = 3;

  private static final int MAX_DOUBLINGS = 3;

  /**
   * An update that is waited for.
   *
   * @param update null if it is to come from the trusted router
   */
  record Held(Address origin, long number, @Nullable Update update, Bytes digest) {}

  /** Chases an answer that is overdue, for the n-th time. */
  interface Chaser {
    void chase(Held held, int attempt);
  }

  private final Node node;
  private final long patience;
  private final Chaser chaser;
  private final List<Held> held = new ArrayList<>();
  private final Map<Address, Timer> timers = new HashMap<>();

  Waiting(Context context, Chaser chaser) {
    this.chaser = chaser;
    node = context.node();
    // An answer takes longer the more routers there are: each has a longer tree, and all queue.
    patience = contention(node) * 1_500_000_000L + 200 * treeNanos(node, context.members().size());
  }

  /** About how long a link takes to carry a tree of this many routers. */
  static long treeNanos(Node node, int routers) {
    return (long) (contention(node) * routers * 16 * 8e9 / node.link().dataRate());
  }

  private static int contention(Node node) {
    return node.link().mac() == LinkProfile.Mac.DCF ? 3 : 1;
  }

  void hold(Held update) {
    Address origin = update.origin();
    held.removeIf(other -> other.origin().equals(origin) && other.number() == update.number());
    held.add(update);
    List<Held> all = from(origin);
    if (all.size() > HELD_PER_NEIGHBOUR) {
      held.remove(all.get(0));
    }
    if (!timers.containsKey(origin)) {
      chaseLater(origin, 1);
    }
  }

  /**
   * All of a router's neighbours get its update at once. On a shared radio they act on it apart.
   */
  void spread(Held update, Runnable action) {
    long delay = contention(node) == 1 ? 0 : node.random("spread").nextLong(patience / 2);
    node.at(
        node.now() + delay,
        () -> {
          if (held.contains(update)) {
            action.run();
          }
        });
  }

  private void chaseLater(Address origin, int attempt) {
    long wait = patience << Math.min(attempt - 1, MAX_DOUBLINGS);
    Runnable chase =
        () -> {
          List<Held> all = from(origin);
          chaseLater(origin, attempt + 1);
          chaser.chase(all.get(all.size() - 1), attempt);
        };
    timers.put(
        origin, node.at(node.now() + wait + node.random("reminders").nextLong(wait / 2), chase));
  }

  Optional<Held> find(Address origin, long number) {
    return from(origin).stream().filter(update -> update.number() == number).findFirst();
  }

  /** The one that arrived last, from whichever neighbour. */
  Optional<Held> last() {
    return held.isEmpty() ? Optional.empty() : Optional.of(held.get(held.size() - 1));
  }

  /** Stops waiting for a neighbour's updates up to this one. */
  void release(Address origin, long number) {
    if (held.removeIf(update -> update.origin().equals(origin) && update.number() <= number)) {
      Objects.requireNonNull(timers.remove(origin)).cancel();
      if (!from(origin).isEmpty()) {
        chaseLater(origin, 1);
      }
    }
  }

  private List<Held> from(Address origin) {
    return held.stream().filter(update -> update.origin().equals(origin)).toList();
  }
}
