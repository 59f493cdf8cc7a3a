package org.overhear.testbeds.result;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.overhear.core.node.Causes;
import org.overhear.testbeds.input.Words;

/** A result for a person to read. */
public final class Summary {
  private static final int MOST_ATTACKERS = 20;
  private static final Map<String, String> EXPLANATIONS =
      Map.of(
          Causes.ATTACK, "dropped by an attacker",
          Causes.TAMPERED, "altered on the way",
          Causes.NO_ROUTE, "no route to the destination",
          Causes.QUEUE_FULL, "an interface queue was full",
          Causes.BUFFER_FULL, "too many were waiting for a route",
          Causes.LINK_FAILURE, "the next hop did not answer",
          Causes.LINK_LOSS, "lost on a link, unnoticed",
          Causes.TTL_EXPIRED, "too many hops",
          Causes.NODE_DOWN, "held by a node that went down");

  private final JsonNode result;
  private final StringBuilder text = new StringBuilder();

  private Summary(JsonNode result) {
    this.result = result;
  }

  public static String of(String title, JsonNode result) {
    Summary summary = new Summary(result);
    summary.heading(title);
    summary.delivery();
    summary.overhead();
    summary.losses();
    summary.attackers();
    return summary.text.toString();
  }

  private void line(String label, String content) {
    text.append(format("%-12s%s", label, Words.printable(content)).stripTrailing()).append('\n');
  }

  /** A block of lines, with its label on the first. */
  private void block(String label, List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      text.append(i == 0 ? "\n" : "");
      line(i == 0 ? label : "", lines.get(i));
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among our dependencies.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  private long count(String pointer) {
    return result.at(pointer).asLong();
  }

  private double figure(String pointer) {
    return result.at(pointer).asDouble();
  }

  private void heading(String title) {
    List<String> software = new ArrayList<>(List.of(result.path("protocol").asText()));
    result.path("defences").forEach(defence -> software.add(defence.asText()));
    text.append(Words.printable(title)).append('\n');
    text.append(
        format(
            "%s, %s, %s, %s s, seed %d\n\n",
            String.join(" + ", software),
            Words.count(count("/nodes"), "node"),
            Words.count(count("/links"), "link"),
            Words.number(figure("/duration_s")),
            count("/seed")));
  }

  private void delivery() {
    if (count("/data/sent") == 0) {
      line("Delivery", "no data was sent");
      return;
    }
    line(
        "Delivery",
        format(
            "%.1f%%: %,d of %,d packets in %s, %,.1f kb/s",
            100 * figure("/data/pdr"),
            count("/data/delivered"),
            count("/data/sent"),
            Words.count(result.path("flows").size(), "flow"),
            figure("/data/throughput_bps") / 1e3));
    if (count("/data/delivered") > 0) {
      line(
          "Delay",
          format(
              "median %,.1f ms, mean %,.1f ms, 99th percentile %,.1f ms",
              figure("/data/delay_ms/median"),
              figure("/data/delay_ms/mean"),
              figure("/data/delay_ms/p99")));
    }
  }

  private void overhead() {
    String load =
        count("/data/delivered") == 0
            ? ""
            : format(", %.2f per delivered packet", figure("/control/normalized_load"));
    line(
        "Overhead",
        format(
            "%,d control packets, %,d bytes%s",
            count("/control/packets"), count("/control/bytes"), load));
    List<String> types = new ArrayList<>();
    result
        .at("/control/by_type")
        .properties()
        .forEach(
            type ->
                types.add(
                    format("%s %,d", type.getKey(), type.getValue().path("packets").asLong())));
    if (!types.isEmpty()) {
      line("", String.join(", ", types));
    }
    line(
        "Medium",
        format(
            "%,d frames, %,d bytes, %,d collisions",
            count("/mac/frames"), count("/mac/bytes"), count("/mac/collisions")));
    if (figure("/crypto/busy_ms") > 0) {
      line(
          "Crypto",
          format(
              "%,d signatures, %,d verifications, %,d MACs, %,.1f ms of processor time",
              count("/crypto/signs"),
              count("/crypto/verifies"),
              count("/crypto/macs"),
              figure("/crypto/busy_ms")));
    }
  }

  private void losses() {
    List<String> lines = new ArrayList<>();
    result.at("/data/dropped").properties().stream()
        .filter(cause -> cause.getValue().asLong() > 0)
        .sorted(Comparator.comparingLong(cause -> -cause.getValue().asLong()))
        .forEach(
            cause ->
                lines.add(
                    loss(
                        cause.getValue().asLong(),
                        cause.getKey(),
                        EXPLANATIONS.getOrDefault(cause.getKey(), ""))));
    if (count("/data/in_flight") > 0) {
      lines.add(loss(count("/data/in_flight"), "in flight", "still on the way at the end"));
    }
    block("Lost", lines);
  }

  private String loss(long packets, String cause, String explanation) {
    int width = format("%,d", count("/data/sent")).length();
    return format(
        "%," + width + "d %5.1f%%  %-13s %s",
        packets,
        100 * (double) packets / figure("/data/sent"),
        cause,
        explanation);
  }

  private void attackers() {
    List<String> accused = result.at("/detection/accusations").findValuesAsText("node");
    List<String> lines = new ArrayList<>();
    for (JsonNode attacker : result.path("adversaries")) {
      String node = attacker.path("node").asText();
      long actions = attacker.path("actions").asLong();
      if (lines.size() == MOST_ATTACKERS) {
        lines.add(
            format(
                "and %d more; --json lists them all",
                result.path("adversaries").size() - MOST_ATTACKERS));
        break;
      }
      int first = accused.indexOf(node);
      lines.add(
          format(
              "node %s, %s: %s%s",
              node,
              attacker.path("attack").asText(),
              actions == 0
                  ? "never acted"
                  : format("acted on %,d packet%s", actions, actions == 1 ? "" : "s"),
              first < 0
                  ? ""
                  : format(
                      ", first accused at %.1f s",
                      figure("/detection/accusations/" + first + "/at_s"))));
    }
    block("Attackers", lines);
    if (!accused.isEmpty() || !result.path("defences").isEmpty()) {
      line(
          "Detection",
          Words.count(count("/detection/caught"), "attacker")
              + " caught, "
              + Words.count(count("/detection/false"), "honest node")
              + " accused");
    }
  }
}
