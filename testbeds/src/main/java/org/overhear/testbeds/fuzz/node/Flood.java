package org.overhear.testbeds.fuzz.node;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.overhear.core.node.Hop;
import org.overhear.protocols.run.Experiment;
import org.overhear.testbeds.fuzz.engine.Mutator;
import org.overhear.testbeds.fuzz.engine.Pulse;
import org.overhear.testbeds.fuzz.engine.Violation;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.layout.Field;
import org.overhear.wire.layout.Format;

/**
 * One real packet again and again, each time from or about someone new. The node's state is
 * measured whenever the count has doubled, and the flood goes on for as long as that keeps pace.
 */
final class Flood {
  /** A bound beyond this is as good as none. */
  private static final int MAX_PACKETS = 1 << 18;

  private static final int FIRST_MEASURE = 64;
  private static final int MAX_BATCH = 2048;
  private static final int LOGGED = 8;
  private static final long INTERVAL_NANOS = 2_000_000;
  private static final int STRANGERS = Address.parse("10.64.0.0").bits();

  private final Address address;
  private final List<Event> log = new ArrayList<>();
  private final LoneNode node;
  private final List<Event> prelude;
  private final Hop model;
  private final boolean newSenders;
  private final List<Field> counting = new ArrayList<>();
  private int sent;
  private long footprint;

  Flood(
      Experiment experiment,
      Address address,
      List<Event> prelude,
      Hop model,
      RandomGenerator random) {
    this.address = address;
    this.prelude = prelude;
    this.model = model;
    node = new LoneNode(experiment, address, this::log);
    newSenders = random.nextInt(3) == 0;
    int oneIn = random.nextInt(2, 6);
    for (Field field : Mutator.leaves(new Datagram(model.packet()).fields())) {
      if (field.format() != Format.BYTES && field.length() >= 4 && random.nextInt(oneIn) == 0) {
        counting.add(field);
      }
    }
  }

  private void log(Event event) {
    if (sent <= LOGGED) {
      log.add(event);
    }
  }

  Address address() {
    return address;
  }

  /** What led up to the flood, and its first packets. */
  List<Event> beginning() {
    return log;
  }

  /** Sends some more. Returns false once the node's state has stopped growing. */
  boolean continues(Pulse pulse) {
    if (sent == 0) {
      prelude.forEach(node::play);
    }
    for (int left = Math.min(MAX_BATCH, 2 * FIRST_MEASURE + sent / 4); left > 0; left--) {
      pulse.execution();
      sent++;
      node.playAsInsider(node.now() + INTERVAL_NANOS, next());
      if (sent >= FIRST_MEASURE && Integer.bitCount(sent) == 1 && !keepsPace(pulse)) {
        return false;
      }
    }
    return true;
  }

  private boolean keepsPace(Pulse pulse) {
    long before = footprint;
    footprint = node.footprint(pulse::beat);
    boolean growing = footprint - before >= sent / 4;
    if (growing && sent == MAX_PACKETS) {
      throw new Violation(
          "its state still grows after "
              + sent
              + " packets like the last of these, to "
              + footprint
              + " items");
    }
    return growing;
  }

  private Hop next() {
    Datagram datagram = new Datagram(model.packet());
    Bytes message = datagram.message();
    for (Field field : counting) {
      long base = field.format() == Format.ADDRESS ? STRANGERS : field.number();
      message = field.in(message).patched(base + sent);
    }
    Datagram changed = new Datagram(datagram.withChecksums(message), datagram.family());
    Address stranger = new Address(STRANGERS + sent);
    if (newSenders) {
      return new Hop(stranger, model.to(), changed.between(stranger, model.packet().destination()));
    }
    // Data has no fields of ours, so it is for someone new.
    return model.with(
        counting.isEmpty() ? changed.between(model.packet().source(), stranger) : changed.packet());
  }
}
