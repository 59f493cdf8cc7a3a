package org.overhear.testbeds.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.overhear.core.observe.DataPacket;
import org.overhear.core.observe.Observer;
import org.overhear.core.spec.Addresses;
import org.overhear.core.spec.Flow;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.testbeds.output.Json;
import org.overhear.wire.Address;

/** Follows an even sample of the data packets from hop to hop. */
final class Journeys implements Observer {
  private static final int MOST_PACKETS = 1200;
  private static final int MOST_HOPS = 100;

  /** Multiples of this spread evenly without falling into step with any flow's period. */
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  private final NetworkSpec network;
  private final double sampledShare;
  private final Map<DataPacket, ObjectNode> followed = new LinkedHashMap<>();
  private long seen;

  Journeys(NetworkSpec network) {
    this.network = network;
    sampledShare = MOST_PACKETS / network.flows().stream().mapToDouble(this::packetsOf).sum();
  }

  private double packetsOf(Flow flow) {
    return Math.ceil(
        Math.max(0, Math.min(flow.stop(), network.duration()) - flow.start()) / 1e9 * flow.rate());
  }

  @Override
  public void originated(long time, DataPacket packet) {
    if ((seen++ * GOLDEN_RATIO) % 1 < sampledShare && followed.size() < MOST_PACKETS) {
      ObjectNode journey = Json.object();
      journey
          .put("flow", packet.flow())
          .put("number", packet.sequence())
          .put("sent", time / 1e9)
          .putArray("hops");
      followed.put(packet, journey);
    }
  }

  @Override
  public void arrived(long time, int node, Address from, DataPacket packet) {
    ObjectNode journey = followed.get(packet);
    if (journey != null && journey.path("hops").size() < MOST_HOPS) {
      journey
          .withArrayProperty("hops")
          .addArray()
          .add(age(time, packet))
          .add(Addresses.node(from, network.names().size()))
          .add(node);
    }
  }

  @Override
  public void delivered(long time, DataPacket packet) {
    end(time, network.flows().get(packet.flow()).to(), packet, "delivered");
  }

  @Override
  public void dropped(long time, int node, DataPacket packet, String cause) {
    end(time, node, packet, cause);
  }

  private void end(long time, int node, DataPacket packet, String fate) {
    ObjectNode journey = followed.get(packet);
    if (journey != null && !journey.path("fate").asText().equals("delivered")) {
      journey.put("fate", fate).put("endedAt", node).put("endedAfter", age(time, packet));
    }
  }

  /** In milliseconds, to the microsecond. */
  private static double age(long time, DataPacket packet) {
    return Math.rint((time - packet.sentAt()) / 1e3) / 1e3;
  }

  void writeTo(ArrayNode journeys) {
    journeys.addAll(followed.values());
  }
}
