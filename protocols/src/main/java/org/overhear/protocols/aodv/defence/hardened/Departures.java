package org.overhear.protocols.aodv.defence.hardened;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Event;
import org.overhear.core.node.Node;
import org.overhear.protocols.aodv.api.AodvContext;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;
import org.overhear.wire.aodv.hardened.Complaint;
import org.overhear.wire.aodv.hardened.DataStamp;
import org.overhear.wire.aodv.hardened.Receipt;

/**
 * The source's end of a flow: it stamps packets, learns their fate, and sends lost ones again.
 * Receipts pace the resending, so that it waits for a route that works and yields to congestion.
 */
final class Departures {
  private static final int MAX_OUTSTANDING = 1024;
  private static final int MAX_OVERDUE = 1024;
  private static final int MAX_ATTEMPT = 255;

  /** In multiples of the patience. */
  private static final int MAX_RESTRAINT = 8;

  private static final int MAX_RESENDS_PER_RECEIPT = 8;
  private static final int RESENDS_PER_ARRIVAL = 2;

  private final Context context;
  private final Node node;
  private final AodvContext aodv;
  private final Address destination;
  private final Distrust distrust;
  private final Tags tags;
  private final long patience;
  private final int resends;
  private final Map<Long, Sent> outstanding = new BoundedMap<>(MAX_OUTSTANDING);
  private final Map<Long, Packet> overdue = new BoundedMap<>(MAX_OVERDUE);
  private Trial trial;
  private long nextNumber;
  private long lastReceipt;
  private long lastAbandoned;
  private long restraint;

  private static final class Sent {
    final Packet packet;
    final DataStamp stamp;
    final Trial trial;
    @Nullable Address suspect;

    Sent(Packet packet, DataStamp stamp, Trial trial) {
      this.packet = packet;
      this.stamp = stamp;
      this.trial = trial;
    }
  }

  Departures(Context context, Address destination, Distrust distrust) {
    this.context = context;
    this.destination = destination;
    this.distrust = distrust;
    node = context.node();
    aodv = AodvContext.of(context);
    tags = new Tags(context.keys());
    patience = context.options().get(Hardened.PATIENCE).toNanos();
    resends = context.options().getInt(Hardened.RESENDS);
    restraint = patience / 2;
    trial = new Trial(List.of(), distrust);
    // Starting from the clock, in microseconds, keeps the numbers rising across a reboot.
    nextNumber = node.now() / 1000;
  }

  void routeFound(List<Address> relays) {
    trial.end();
    trial = new Trial(relays, distrust);
  }

  void routeLost() {
    trial.end();
  }

  /**
   * AODV discards what waits too long for a route, so such a packet is overdue from the start. If
   * it leaves after all, the number that it gets here takes it off that list.
   */
  Packet keepIfStranded(Packet data) {
    if (resends == 0 || aodv.route(destination).isPresent()) {
      return data;
    }
    DataStamp stamp =
        DataStamp.decode(data.options()).orElseGet(() -> new DataStamp(nextNumber++, 0, 0, 0));
    Packet kept = DataStamp.withOptions(data, stamp.encode());
    overdue.put(stamp.number(), kept);
    return kept;
  }

  /** Stamps a packet that is about to leave, for the first time or again. */
  Packet stamp(Packet data) {
    if (trial.isOver()) {
      routeFound(List.of());
    }
    long number = nextNumber++;
    Optional<DataStamp> earlier = DataStamp.decode(data.options());
    if (earlier.isPresent()) {
      outstanding.remove(earlier.get().number());
      overdue.remove(earlier.get().number());
    }
    DataStamp blank =
        earlier.map(last -> again(last, number)).orElse(new DataStamp(number, 0, 0, 0));
    DataStamp stamp = blank.withTag(tags.of(data, blank, destination));
    Packet stamped = DataStamp.withOptions(data, stamp.encode());
    outstanding.put(number, new Sent(stamped, stamp, trial));
    node.at(node.now() + patience, () -> timedOut(number));
    return stamped;
  }

  private static DataStamp again(DataStamp last, long number) {
    int age = (int) Math.min(Arrivals.WINDOW, number - last.firstNumber());
    return new DataStamp(number, Math.min(MAX_ATTEMPT, last.attempt() + 1), age, 0);
  }

  /** A packet that a later one has overtaken is lost, or is being held. */
  void receive(Receipt receipt) {
    if (receipt.tag() != tags.of(receipt, destination)) {
      return;
    }
    lastReceipt = node.now();
    overdue.keySet().removeIf(receipt::covers);
    int arrived = 0;
    boolean gap = false;
    for (Sent sent : new ArrayList<>(outstanding.values())) {
      long number = sent.stamp.number();
      if (receipt.covers(number)) {
        outstanding.remove(number);
        sent.trial.arrived();
        arrived++;
      } else if (number < receipt.highest()) {
        gap |= !sent.trial.isOver();
        lost(number);
      }
    }
    int earned = RESENDS_PER_ARRIVAL * (gap ? Math.min(arrived, 1) : arrived);
    resend(Math.min(earned, MAX_RESENDS_PER_RECEIPT), receipt.highest());
  }

  /** A complaint counts only if its packet turns out to be lost, so slander alone does nothing. */
  void receive(Complaint complaint) {
    Sent sent = outstanding.get(complaint.number());
    if (sent != null) {
      sent.suspect = sent.trial.nearer(sent.suspect, complaint.suspect());
    }
  }

  private void timedOut(long number) {
    lost(number);
    // With nothing sent since, no receipt is to come. One packet goes to ask for it.
    if (number == nextNumber - 1) {
      resend(1, nextNumber);
    }
  }

  private void lost(long number) {
    Sent sent = outstanding.remove(number);
    if (sent == null) {
      return;
    }
    if (aodv.route(destination).isEmpty()) {
      trial.end();
    }
    // A search is costly, so a route that still delivers something is given up ever more seldom.
    long sinceAbandoning = node.now() - lastAbandoned;
    boolean silent = node.now() - lastReceipt >= patience;
    if (sent.trial.lost(sent.suspect, silent || sinceAbandoning >= restraint)) {
      restraint =
          sinceAbandoning > 2 * MAX_RESTRAINT * patience
              ? patience / 2
              : Math.min(2 * restraint, MAX_RESTRAINT * patience);
      lastAbandoned = node.now();
      node.report(new Event.Count("hardened.routes-abandoned", 1));
      trial.end();
      aodv.abandonRoute(destination);
    }
    if (sent.stamp.attempt() < resends) {
      overdue.put(number, sent.packet);
    }
  }

  /** Sends the oldest overdue packets, at intervals lest they collide with each other. */
  private void resend(int count, long numberedBelow) {
    List<Long> numbers =
        overdue.keySet().stream().filter(number -> number < numberedBelow).limit(count).toList();
    for (int i = 0; i < numbers.size(); i++) {
      Packet packet = overdue.remove(numbers.get(i));
      if (packet != null) {
        node.report(new Event.Count("hardened.resends", 1));
        node.at(
            node.now() + i * patience / 4 / numbers.size(),
            () -> context.route(keepIfStranded(packet)));
      }
    }
  }
}
