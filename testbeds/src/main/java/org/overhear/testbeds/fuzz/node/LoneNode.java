package org.overhear.testbeds.fuzz.node;

import java.util.List;
import java.util.function.Consumer;
import org.overhear.core.node.Hop;
import org.overhear.protocols.run.Experiment;
import org.overhear.testbeds.conform.bench.Bench;
import org.overhear.testbeds.conform.bench.Witness;
import org.overhear.testbeds.fuzz.engine.Violation;
import org.overhear.wire.Address;

/** One running node, all of whose neighbours the fuzzer plays. What it throws is not caught. */
final class LoneNode {
  private static final int MAX_EVENTS_BETWEEN_INPUTS = 2_000_000;
  private static final int MAX_RESIGNINGS = 3;

  private final Address address;
  private final Bench bench;
  private final Resigner resigner = new Resigner();
  private final Consumer<Event> log;
  private long now;

  /** Each event goes to {@code log} before it is played, with the time at which it really is. */
  LoneNode(Experiment experiment, Address address, Consumer<Event> log) {
    this.address = address;
    this.log = log;
    bench = new Bench(resigner.watching(experiment), List.of(address), new Witness() {});
  }

  static void advance(Bench bench, long time) {
    for (int events = 0; bench.step(time); events++) {
      if (events == MAX_EVENTS_BETWEEN_INPUTS) {
        throw new Violation("a node never comes to rest");
      }
    }
  }

  long now() {
    return now;
  }

  void play(Event event) {
    Event due = event.time() < now ? event.at(now) : event;
    now = due.time();
    log.accept(due);
    advance(bench, now);
    resigner.forget();
    due.play(bench, address);
  }

  /** Plays a forged packet, and then copies of it whose signatures and MACs are put right. */
  void playAsInsider(long time, Hop forged) {
    Hop hop = forged;
    for (int round = 0; hop != null && round <= MAX_RESIGNINGS; round++) {
      play(new Event.Arrival(time, hop));
      hop = resigner.resign(hop, address, bench.deployment().authority());
    }
  }

  /** How much the node holds, its timers included. */
  long footprint(Runnable stillWorking) {
    return Footprint.of(bench, stillWorking);
  }
}
