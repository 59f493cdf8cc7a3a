package org.overhear.testbeds.scenario;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.overhear.core.spec.Flow;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.core.time.RandomStream;
import org.overhear.testbeds.formats.NamedFlow;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Quantity;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.input.Words;

/** Reads {@code traffic}: flows from a file, then those listed, then random ones. */
final class TrafficSection {
  private static final double USUAL_RATE = 4;
  private static final int USUAL_SIZE = 512;

  private final NetworkSpec network;
  private final NodeNames nodes;
  private final InputFiles.Log log;
  private final Value random;
  private final List<Flow> flows = new ArrayList<>();
  private final List<Place> late = new ArrayList<>();
  private double packets;

  /** Reads the flows whose ends are named. */
  TrafficSection(
      Value traffic, NetworkSpec network, NodeNames nodes, InputFiles files, InputFiles.Log log) {
    if (traffic.isList()) {
      throw traffic.bad("a list of flows goes under a key. Write traffic: {flows: [...]}.");
    }
    this.network = network;
    this.nodes = nodes;
    this.log = log;
    random = traffic.allow("file", "flows", "random").section("random");
    random.allow("flows", "start", "stop", "packets", "rate", "size", "min-hops", "among");
    traffic.find("file").ifPresent(file -> files.traffic(file, log).forEach(this::add));
    traffic.section("flows").items().forEach(this::addListed);
  }

  /** Whether random flows are to be drawn after the counted attackers, and not before. */
  boolean isAmongHonest() {
    return random
        .find("among")
        .filter(among -> among.choice("value", List.of("all", "honest")).equals("honest"))
        .isPresent();
  }

  /** The nodes at which the flows so far begin or end. */
  BitSet ends() {
    BitSet ends = new BitSet();
    flows.forEach(flow -> List.of(flow.from(), flow.to()).forEach(ends::set));
    return ends;
  }

  /** Adds the random flows, which end at no {@code shunned} node, and returns them all. */
  List<Flow> complete(Reach reach, BitSet shunned) {
    if (!random.isNull()) {
      addRandom(reach, shunned);
    }
    if (!late.isEmpty()) {
      log.warnings()
          .add(
              "%s: the run is over before the start of %s, the first of them here. Lengthen the duration to include them."
                  .formatted(late.get(0), Words.count(late.size(), "flow")));
    }
    return List.copyOf(flows);
  }

  private void addListed(Value flow) {
    flow.allow("from", "to", "start", "stop", "packets", "rate", "size");
    add(
        flow.place(),
        flow(
            flow,
            nodes.number(flow.get("from", "0")),
            nodes.number(flow.get("to", "4")),
            flow.find("start").map(Value::nanos).orElse(0L)));
  }

  private void addRandom(Reach reach, BitSet shunned) {
    long count = random.get("flows", "10").integer(0, Limits.FLOWS);
    Range start = random.find("start").map(Range::ofTimes).orElse(Range.ZERO);
    RandomPairs pairs = new RandomPairs(random, reach, shunned, isAmongHonest());
    for (int flow = 0; flow < count; flow++) {
      RandomStream stream = new RandomStream(network.seed(), "traffic", flow);
      long begins = Math.round(start.draw(stream));
      RandomPairs.Pair pair = pairs.draw(stream);
      add(random.place(), flow(random, pair.from(), pair.to(), begins));
    }
  }

  private static Flow flow(Value written, int from, int to, long start) {
    long stop = written.find("stop").map(Value::nanos).orElse(NamedFlow.NEVER);
    Flow flow = new Flow(from, to, start, stop, rate(written), size(written));
    long afterLast =
        written
            .find("packets")
            .map(count -> flow.departure(count.integer(0, Limits.PACKETS)))
            .orElse(stop);
    return new Flow(from, to, start, Math.min(stop, afterLast), flow.rate(), flow.size());
  }

  private static double rate(Value flow) {
    return flow.find("rate")
        .map(rate -> rate.quantity(Quantity.PACKET_RATE, 1e-7, Limits.PACKETS_PER_SECOND))
        .orElse(USUAL_RATE);
  }

  private static int size(Value flow) {
    return flow.find("size")
        .map(size -> (int) size.whole(Quantity.SIZE, 0, Limits.PAYLOAD_BYTES))
        .orElse(USUAL_SIZE);
  }

  private void add(NamedFlow named) {
    Flow flow;
    try {
      flow =
          new Flow(
              nodes.number(named.from()),
              nodes.number(named.to()),
              named.start(),
              named.stop(),
              named.rate(),
              named.size());
    } catch (BadInput e) {
      throw named.place().bad(String.valueOf(e.getMessage()));
    }
    if (!(flow.rate() > 0 && flow.rate() <= Limits.PACKETS_PER_SECOND)) {
      throw named
          .place()
          .bad(
              "the rate is out of range. Use more than 0, up to the limit of "
                  + Limits.PACKETS_PER_SECOND
                  + " packets a second.");
    }
    if (flow.size() < 0 || flow.size() > Limits.PAYLOAD_BYTES) {
      throw named
          .place()
          .bad(
              "the size is out of range. Use 0 to the limit of "
                  + Limits.PAYLOAD_BYTES
                  + " bytes.");
    }
    add(named.place(), flow);
  }

  private void add(Place place, Flow flow) {
    if (flow.from() == flow.to()) {
      throw place.bad(
          "this flow goes from node "
              + Words.quote(network.names().get(flow.from()))
              + " to itself. Give it another destination.");
    }
    if (flow.stop() < flow.start()) {
      throw place.bad("this flow stops before it starts. Give it a later stop.");
    }
    if (flow.start() >= network.duration()) {
      late.add(place);
    }
    long stop = Math.min(flow.stop(), network.duration());
    packets += (double) Math.max(0, stop - flow.start()) / 1e9 * flow.rate();
    Limits.check((long) packets, Limits.PACKETS, "packets in traffic (rate times duration)", place);
    Limits.check(flows.size() + 1L, Limits.FLOWS, "flows in traffic", place);
    flows.add(new Flow(flow.from(), flow.to(), flow.start(), stop, flow.rate(), flow.size()));
  }
}
