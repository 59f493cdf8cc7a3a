package org.overhear.protocols.rip;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.overhear.core.node.Node;
import org.overhear.core.node.Timer;
import org.overhear.protocols.rip.api.RipHooks;
import org.overhear.wire.Address;

/** Decides when regular and triggered updates are due, RFC 2453 §3.8 and §3.10.1. */
final class UpdateTimers {
  private final Node node;
  private final Parameters parameters;
  private final Pacer pacer;
  private final Consumer<RipHooks.Round> update;
  private final Set<Address> newcomers = new TreeSet<>();
  private long nextRegular = Long.MAX_VALUE;
  private long quietUntil;
  private boolean pending;
  private Timer triggered = Timer.NONE;

  UpdateTimers(Node node, Parameters parameters, Pacer pacer, Consumer<RipHooks.Round> update) {
    this.node = node;
    this.parameters = parameters;
    this.pacer = pacer;
    this.update = update;
  }

  /** Routers that are switched on together must not all speak at once. */
  void start(Runnable firstWords) {
    long latest = Math.min(parameters.triggered.toNanos(), parameters.update.toNanos() / 6);
    node.at(
        node.now() + jitter(0, latest),
        () -> {
          firstWords.run();
          scheduleRegular();
        });
  }

  /** §3.8: 30 s, give or take up to 5 s. */
  private void scheduleRegular() {
    long interval = parameters.update.toNanos();
    nextRegular = node.now() + interval + jitter(-interval / 6, interval / 6);
    node.at(
        nextRegular,
        () -> {
          triggered.cancel();
          scheduleRegular();
          fire(true);
        });
  }

  void welcome(Address neighbour) {
    newcomers.add(neighbour);
    trigger();
  }

  /** A neighbour has had the whole table in another way. */
  void served(Address neighbour) {
    newcomers.remove(neighbour);
  }

  /** §3.10.1: changes wait for the end of the quiet time, or for a regular update due by then. */
  void trigger() {
    if (!pending) {
      pending = true;
      long due = Math.max(node.now(), quietUntil);
      triggered = due < nextRegular ? node.at(due, this::fireTriggered) : Timer.NONE;
    }
  }

  private void fireTriggered() {
    long least = parameters.triggered.toNanos();
    quietUntil = node.now() + least + jitter(0, 4 * least);
    if (pacer.isBehind()) {
      pending = false;
      trigger();
    } else {
      fire(false);
    }
  }

  private void fire(boolean regular) {
    RipHooks.Round round = new RipHooks.Round(regular, List.copyOf(newcomers));
    newcomers.clear();
    pending = false;
    update.accept(round);
  }

  private long jitter(long from, long to) {
    return parameters.jitter ? node.random("rip timers").nextLong(from, to) : 0;
  }
}
