package org.overhear.testbeds.conform.play;

import java.util.List;
import org.overhear.core.node.Hop;
import org.overhear.crypto.Keyring;
import org.overhear.testbeds.conform.bench.Bench;
import org.overhear.testbeds.conform.script.ScriptWriter;
import org.overhear.testbeds.conform.script.Vocabulary;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;

/** Our own nodes as a script's subject. One that throws or never rests fails the script. */
final class Emulated implements Subject {
  private static final int MAX_EVENTS = 2_000_000;

  private final Bench bench;
  private int events;

  Emulated(Bench bench) {
    this.bench = bench;
  }

  @Override
  public long now() {
    return bench.now();
  }

  @Override
  public boolean step(long time) {
    if (++events > MAX_EVENTS) {
      throw new Mismatch("the nodes were still busy after " + MAX_EVENTS + " events");
    }
    try {
      return bench.step(time);
    } catch (RuntimeException | StackOverflowError | AssertionError thrown) {
      throw crash(thrown);
    }
  }

  private void guarded(Runnable action) {
    try {
      action.run();
    } catch (RuntimeException | StackOverflowError | AssertionError thrown) {
      throw crash(thrown);
    }
  }

  private Mismatch crash(Throwable thrown) {
    if (thrown instanceof Mismatch mismatch) {
      return mismatch;
    }
    StackTraceElement[] stack = thrown.getStackTrace();
    String where = stack.length == 0 ? "" : " in " + stack[0];
    return new Mismatch("at " + ScriptWriter.time(now()) + " a node threw " + thrown + where);
  }

  @Override
  public void receive(Address node, Hop hop) {
    guarded(() -> bench.receive(node, hop));
  }

  Keyring keysOf(Address member) {
    return bench.deployment().authority().keyring(member.bits(), nanos -> {});
  }

  void originate(Address node, Packet data) {
    guarded(() -> bench.originate(node, data));
  }

  void reboot(Address node) {
    guarded(() -> bench.reboot(node));
  }

  void setLink(Address one, Address other, boolean up) {
    bench.setLink(one, other, up);
  }

  private List<Sighting> routes(Address node) {
    return bench.routes(node).stream()
        .map(
            route ->
                Sighting.ofEvent(now(), node, Vocabulary.ROUTE)
                    .with("to", route.destination())
                    .with("via", route.nextHop())
                    .with("hops", route.hops()))
        .toList();
  }

  private List<Sighting> matching(Checks.Demand demand) {
    return routes(demand.step().actor()).stream().filter(demand::isMetBy).toList();
  }

  /** Waits until the table has such a route. */
  Sighting expectRoute(Checks.Demand demand) {
    advanceTo(demand.from());
    boolean running = true;
    while (running && matching(demand).isEmpty()) {
      running = step(demand.to());
    }
    return matching(demand).stream().findFirst().orElseThrow(() -> missing(demand));
  }

  private Mismatch missing(Checks.Demand demand) {
    for (Sighting route : routes(demand.step().actor())) {
      if (Comparison.of(route, demand.terms().stream().limit(1).toList()).matches()) {
        List<String> differences = Comparison.of(route, demand.terms()).differences();
        return new Mismatch(route.label() + " has " + String.join("; ", differences));
      }
    }
    return new Mismatch("there is no such route, expected " + demand.what() + " " + demand.when());
  }

  /** Demands an exact number of such routes throughout the window. */
  void countRoutes(Checks.Demand demand) {
    advanceTo(demand.from());
    boolean running;
    do {
      requireCount(demand);
      running = step(demand.to());
    } while (running);
    requireCount(demand);
  }

  private void requireCount(Checks.Demand demand) {
    List<Sighting> found = matching(demand);
    int wanted = demand.step().count();
    if (found.size() != wanted) {
      throw new Mismatch(
          "at "
              + ScriptWriter.time(now())
              + " the table has "
              + found
              + ", expected "
              + (wanted == 0 ? "no" : wanted)
              + " "
              + demand.what());
    }
  }
}
