package org.overhear.core.traffic;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.overhear.core.metrics.Measurements;
import org.overhear.core.metrics.Meters;
import org.overhear.core.metrics.Meters.Tally;
import org.overhear.core.node.Causes;
import org.overhear.core.observe.DataPacket;
import org.overhear.core.observe.Observer;
import org.overhear.core.spec.Flow;
import org.overhear.core.time.Scheduler;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;

/**
 * Every data packet's one fate: delivered if a copy arrived, else in flight if a copy lives, else
 * dropped for the cause that ended its last copy. A copy is recognised by its IP source and
 * identification, so nothing has to ride along with it.
 */
public final class Ledger {
  /** How long, and for how many packets, a finished one is remembered in case it is replayed. */
  private static final long MEMORY_NANOS = 300_000_000_000L;

  private static final int MEMORY_PACKETS = 1 << 17;

  /** One packet's account. */
  static final class Entry {
    final DataPacket packet;
    private int copies;
    private boolean arrived;
    private String cause = Causes.LINK_LOSS;

    /** What was sent, until its last copy ends. After that it is made again if it is needed. */
    private @Nullable Bytes payload;

    private Entry(DataPacket packet) {
      this.packet = packet;
    }
  }

  final Scheduler clock;
  final Observer observer;

  private final List<Flow> flows;
  private final Meters meters;
  private final Map<Long, Entry> entries = new LinkedHashMap<>();
  private final SortedMap<String, Tally> dropped = new TreeMap<>();
  private final Tally sent;
  private final Tally delivered;
  private final Tally deliveredBytes;
  private final Tally duplicates;
  private final Tally inFlight;
  private final Meters.Histogram delay;
  private final long[] sentByFlow;
  private final long[] deliveredByFlow;
  private final long[] hopsByFlow;
  private long latestKey;
  private @Nullable Entry latest;

  public Ledger(List<Flow> flows, Scheduler clock, Meters meters, Observer observer) {
    this.flows = flows;
    this.clock = clock;
    this.meters = meters;
    this.observer = observer;
    sent = meters.counter("data.sent");
    delivered = meters.counter("data.delivered");
    deliveredBytes = meters.counter("data.delivered.bytes");
    duplicates = meters.counter("data.duplicates");
    inFlight = meters.gauge("data.in.flight");
    delay = meters.histogram("data.delay");
    sentByFlow = new long[flows.size()];
    deliveredByFlow = new long[flows.size()];
    hopsByFlow = new long[flows.size()];
    droppedFor(Causes.ATTACK);
    droppedFor(Causes.NO_ROUTE);
  }

  /** Makes a flow's next packet and opens its account, as yet without a copy. */
  Packet open(int flow, int identification) {
    forgetOld();
    Entry entry = new Entry(new DataPacket(flow, sentByFlow[flow]++, clock.now()));
    Packet packet = Payloads.packet(flows.get(flow), entry.packet, identification);
    entry.payload = packet.payload();
    long key = key(packet.source(), identification);
    entries.remove(key);
    entries.put(key, entry);
    latestKey = key;
    latest = entry;
    sent.add(1);
    fateOf(entry).add(1);
    observer.originated(clock.now(), entry.packet);
    return packet;
  }

  private void forgetOld() {
    Iterator<Map.Entry<Long, Entry>> oldestFirst = entries.entrySet().iterator();
    while (oldestFirst.hasNext()) {
      Map.Entry<Long, Entry> oldest = oldestFirst.next();
      if (entries.size() < MEMORY_PACKETS
          && clock.now() - oldest.getValue().packet.sentAt() < MEMORY_NANOS) {
        return;
      }
      oldestFirst.remove();
      if (oldest.getValue().copies > 0) {
        entries.put(oldest.getKey(), oldest.getValue());
        return;
      }
    }
  }

  @Nullable Entry find(Packet packet) {
    if (!packet.isData()) {
      return null;
    }
    // One hop asks several times running.
    long key = key(packet.source(), packet.identification());
    if (latest == null || key != latestKey) {
      latestKey = key;
      latest = entries.get(key);
    }
    return latest;
  }

  boolean isLive(Address source, int identification) {
    Entry entry = entries.get(key(source, identification));
    return entry != null && entry.copies > 0;
  }

  void addCopy(Entry entry) {
    fateOf(entry).add(-1);
    entry.copies++;
    fateOf(entry).add(1);
  }

  /** Ends a copy, for a cause, or for none if it was passed on. */
  void endCopy(Entry entry, @Nullable String cause) {
    fateOf(entry).add(-1);
    if (--entry.copies == 0) {
      entry.payload = null;
    }
    if (cause != null) {
      entry.cause = cause;
    }
    fateOf(entry).add(1);
  }

  /** Records a copy reaching a node's application. False if it is not what was sent there. */
  boolean deliver(Entry entry, Packet packet, int node) {
    Flow flow = flows.get(entry.packet.flow());
    Bytes original =
        entry.payload == null ? Payloads.packet(flow, entry.packet, 0).payload() : entry.payload;
    if (flow.to() != node || !Payloads.isUnaltered(packet, original)) {
      return false;
    }
    if (entry.arrived) {
      duplicates.add(1);
      return true;
    }
    fateOf(entry).add(-1);
    entry.arrived = true;
    delivered.add(1);
    deliveredBytes.add(flow.size());
    deliveredByFlow[entry.packet.flow()]++;
    hopsByFlow[entry.packet.flow()] += Payloads.TTL - packet.ttl() + 1;
    delay.add(clock.now() - entry.packet.sentAt());
    observer.delivered(clock.now(), entry.packet);
    return true;
  }

  private Tally fateOf(Entry entry) {
    if (entry.arrived) {
      return delivered;
    }
    return entry.copies > 0 ? inFlight : droppedFor(entry.cause);
  }

  private Tally droppedFor(String cause) {
    return dropped.computeIfAbsent(cause, name -> meters.gauge("data.dropped", "cause", name));
  }

  private static long key(Address source, int identification) {
    // Multiplying by an odd number keeps keys distinct and spreads their hashes.
    return (Integer.toUnsignedLong(source.bits()) << 16 | identification) * 0x9E37_79B9_7F4A_7C15L;
  }

  public Measurements.Data data() {
    SortedMap<String, Long> byCause = new TreeMap<>();
    dropped.forEach(
        (cause, tally) -> {
          if (tally.value() != 0 || cause.equals(Causes.ATTACK) || cause.equals(Causes.NO_ROUTE)) {
            byCause.put(cause, tally.value());
          }
        });
    return new Measurements.Data(
        sent.value(),
        delivered.value(),
        duplicates.value(),
        inFlight.value(),
        byCause,
        deliveredBytes.value(),
        delay.spread());
  }

  public List<Measurements.FlowCount> flows() {
    List<Measurements.FlowCount> counts = new ArrayList<>();
    for (int flow = 0; flow < flows.size(); flow++) {
      counts.add(
          new Measurements.FlowCount(
              sentByFlow[flow],
              deliveredByFlow[flow],
              (double) hopsByFlow[flow] / deliveredByFlow[flow]));
    }
    return counts;
  }
}
