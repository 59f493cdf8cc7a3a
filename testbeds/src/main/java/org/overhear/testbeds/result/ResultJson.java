package org.overhear.testbeds.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.overhear.core.metrics.Measurements;
import org.overhear.core.node.Causes;
import org.overhear.core.spec.Flow;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.protocols.run.Configured;
import org.overhear.protocols.run.Experiment;
import org.overhear.protocols.run.Findings;
import org.overhear.testbeds.output.Json;

/** The result format, version 1. Keys may be added to it, and never renamed. */
public final class ResultJson {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private ResultJson() {}

  public static ObjectNode of(Experiment experiment, Findings findings) {
    NetworkSpec network = experiment.network();
    Measurements measured = findings.measured();
    double seconds = (double) network.duration() / 1e9;
    ObjectNode result =
        Json.object()
            .put("version", 1)
            .put("seed", network.seed())
            .put("nodes", network.names().size())
            .put("links", findings.links())
            .put("duration_s", seconds)
            .put("protocol", experiment.protocol().name());
    result.set("defences", tree(experiment.defences().stream().map(Configured::name).toList()));
    result.put("fingerprint", measured.fingerprint());
    data(result.putObject("data"), measured.data(), seconds);
    flows(result.putArray("flows"), network, measured.flows());
    control(result.putObject("control"), measured);
    mac(result.putObject("mac"), measured.mac());
    ArrayNode adversaries = result.putArray("adversaries");
    for (Findings.Conduct conduct : findings.adversaries()) {
      adversaries
          .addObject()
          .put("node", conduct.node())
          .put("attack", conduct.attack())
          .put("actions", conduct.actions());
    }
    detection(result.putObject("detection"), findings.detection());
    result
        .putObject("crypto")
        .put("signs", findings.crypto().signs())
        .put("verifies", findings.crypto().verifies())
        .put("macs", findings.crypto().macs())
        .put("busy_ms", (double) findings.crypto().busyNanos() / 1e6);
    result.set("trusted_routers", tree(findings.trustedRouters()));
    result.set("counters", tree(measured.counters()));
    ObjectNode timings = result.putObject("timings_ms");
    measured
        .timings()
        .forEach(
            (name, spread) -> spread(timings.putObject(name).put("count", spread.count()), spread));
    merge(result, tree(findings.figures()));
    return result.set("warnings", tree(findings.warnings()));
  }

  private static void data(ObjectNode out, Measurements.Data data, double seconds) {
    out.put("sent", data.sent())
        .put("delivered", data.delivered())
        .put("duplicates", data.duplicates())
        .put("in_flight", data.inFlight());
    ObjectNode dropped = out.putObject("dropped").put(Causes.ATTACK, 0L).put(Causes.NO_ROUTE, 0L);
    data.dropped().forEach(dropped::put);
    out.set("pdr", tree(data.deliveryRatio()));
    out.put("throughput_bps", (double) data.deliveredBytes() * Byte.SIZE / seconds);
    spread(out.putObject("delay_ms"), data.delay());
  }

  private static void spread(ObjectNode out, Measurements.Spread spread) {
    out.set("mean", tree(spread.mean()));
    out.set("median", tree(spread.median()));
    out.set("p99", tree(spread.p99()));
  }

  private static void flows(
      ArrayNode out, NetworkSpec network, List<Measurements.FlowCount> counts) {
    for (int i = 0; i < counts.size(); i++) {
      Flow flow = network.flows().get(i);
      out.addObject()
          .put("from", network.names().get(flow.from()))
          .put("to", network.names().get(flow.to()))
          .put("sent", counts.get(i).sent())
          .put("delivered", counts.get(i).delivered())
          .set("mean_hops", tree(counts.get(i).meanHops()));
    }
  }

  private static void control(ObjectNode out, Measurements measured) {
    Collection<Measurements.Volume> volumes = measured.control().values();
    long packets = volumes.stream().mapToLong(Measurements.Volume::packets).sum();
    long bytes = volumes.stream().mapToLong(Measurements.Volume::bytes).sum();
    long ipBytes = volumes.stream().mapToLong(Measurements.Volume::ipBytes).sum();
    volume(out, new Measurements.Volume(packets, bytes, ipBytes));
    out.set("normalized_load", tree((double) packets / (double) measured.data().delivered()));
    ObjectNode byType = out.putObject("by_type");
    measured.control().forEach((type, volume) -> volume(byType.putObject(type), volume));
  }

  private static void volume(ObjectNode out, Measurements.Volume volume) {
    out.put("packets", volume.packets())
        .put("bytes", volume.bytes())
        .put("ip_bytes", volume.ipBytes());
  }

  private static void mac(ObjectNode out, Measurements.Mac mac) {
    out.put("frames", mac.frames())
        .put("bytes", mac.bytes())
        .put("rts", mac.rts())
        .put("cts", mac.cts())
        .put("ack", mac.ack())
        .put("collisions", mac.collisions());
  }

  private static void detection(ObjectNode out, Findings.Detection detection) {
    ArrayNode accusations = out.putArray("accusations");
    for (Findings.Accusation each : detection.accusations()) {
      accusations
          .addObject()
          .put("by", each.by())
          .put("node", each.node())
          .put("at_s", (double) each.at() / 1e9)
          .put("reason", each.reason());
    }
    out.put("caught", detection.caught()).put("false", detection.falselyAccused());
  }

  /** Adds a protocol's own figures, which may extend an object that is already there. */
  private static void merge(ObjectNode into, JsonNode more) {
    for (Map.Entry<String, JsonNode> field : more.properties()) {
      if (field.getValue().isObject() && into.get(field.getKey()) instanceof ObjectNode existing) {
        merge(existing, field.getValue());
      } else {
        into.set(field.getKey(), field.getValue());
      }
    }
  }

  private static JsonNode tree(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      ObjectNode object = Json.object();
      map.forEach((key, item) -> object.set(key.toString(), tree(item)));
      return object;
    }
    if (value instanceof Collection<?> items) {
      return Json.array().addAll(items.stream().map(ResultJson::tree).toList());
    }
    if (value instanceof Double number) {
      return Double.isFinite(number) ? NODES.numberNode(number) : NODES.nullNode();
    }
    if (value instanceof Number number) {
      return NODES.numberNode(number.longValue());
    }
    if (value instanceof Boolean flag) {
      return NODES.booleanNode(flag);
    }
    return value == null ? NODES.nullNode() : NODES.textNode(value.toString());
  }
}
