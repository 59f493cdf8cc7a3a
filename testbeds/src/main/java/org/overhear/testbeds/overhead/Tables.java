package org.overhear.testbeds.overhead;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.overhear.testbeds.output.Json;
import org.overhear.testbeds.output.TextTable;
import org.overhear.testbeds.statistics.Estimate;

/** The measurements, both as text and as JSON. */
final class Tables {
  final ObjectNode json = Json.object();
  final List<String> text = new ArrayList<>();

  void addSizes(List<MessageSizes.Row> rows) {
    ArrayNode entries = json.putArray("sizes");
    TextTable table =
        new TextTable(
            Stream.concat(
                    Stream.of("Protocol", "Defence", "Message", "Signature"),
                    MessageSizes.PROBES.stream().map(MessageSizes.Probe::label))
                .toList());
    for (MessageSizes.Row row : rows) {
      List<String> cells =
          new ArrayList<>(
              List.of(
                  row.scheme().protocol().name(),
                  row.scheme().defence(),
                  row.message(),
                  row.signature()));
      for (MessageSizes.Probe probe : MessageSizes.PROBES) {
        Integer bytes = row.bytes().get(probe);
        OptionalInt published = Formulas.published(row, probe);
        cells.add(
            bytes == null
                ? "–"
                : bytes + (published.isPresent() ? " [" + published.getAsInt() + "]" : ""));
        if (bytes != null) {
          entryFor(row.scheme(), entries)
              .put("message", row.message())
              .put("signature", row.signature())
              .put(probe.varies(), probe.count())
              .put("bytes", bytes)
              .put("published", published.isPresent() ? published.getAsInt() : null);
        }
      }
      table.row(cells);
    }
    text.add(
        "Largest message in bytes, with n neighbours, over h hops, and near a black hole [published]\n\n"
            + table.text());
  }

  void addUpdates(List<JsonNode> byMethod) {
    json.putArray("trusted_router_updates").addAll(byMethod);
    TextTable table =
        new TextTable(
            List.of(
                "Formula",
                "Method",
                "d",
                "h",
                "s",
                "f",
                "By the formula",
                "Measured",
                "With all other messages"));
    List<String> keys =
        List.of(
            "method",
            "degree",
            "hops",
            "update_bytes",
            "flag_bytes",
            "formula_bytes_per_update",
            "measured_bytes_per_update",
            "all_control_bytes_per_update");
    for (JsonNode method : byMethod) {
      Stream<String> figures =
          keys.stream().map(key -> Estimate.rounded(method.path(key).asDouble()));
      table.row(Stream.concat(Stream.of(method.path("formula").asText()), figures).toList());
    }
    text.add("Bytes for one update under trusted-router, among 50 routers\n\n" + table.text());
  }

  void addDelays(Map<Scheme, Delays> bySchemes) {
    ArrayNode entries = json.putArray("delays");
    TextTable table =
        new TextTable(
            List.of("Protocol", "Defence", "Route discovery", "added", "Per hop", "added"));
    bySchemes.forEach(
        (scheme, delays) -> {
          Delays plain = Objects.requireNonNull(bySchemes.get(scheme.undefended()));
          List<Estimate> estimates =
              List.of(
                  Estimate.of(delays.discovery()),
                      Estimate.ofDifference(delays.discovery(), plain.discovery()),
                  Estimate.of(delays.perHop()),
                      Estimate.ofDifference(delays.perHop(), plain.perHop()));
          List<String> keys =
              List.of("discovery_ms", "discovery_added_ms", "per_hop_ms", "per_hop_added_ms");
          ObjectNode entry = entryFor(scheme, entries);
          for (int column = 0; column < keys.size(); column++) {
            Estimate estimate = estimates.get(column);
            entry
                .putObject(keys.get(column))
                .put("mean", estimate.mean())
                .putArray("ci95")
                .add(estimate.low())
                .add(estimate.high());
          }
          table.row(
              Stream.concat(
                      Stream.of(scheme.protocol().name(), scheme.defence()),
                      estimates.stream().map(Estimate::text))
                  .toList());
        });
    text.add(
        "Delay in ms of virtual time, on a quiet chain of %d hops at the default costs, over %d seeds\n\n%s"
            .formatted(Delays.HOPS, Delays.SEEDS, table.text()));
  }

  void addTimings(List<HostTimings> bySignature) {
    ArrayNode entries = json.putArray("timings");
    TextTable table =
        new TextTable(
            List.of(
                "Signature",
                "Bytes",
                "Sign",
                "Verify",
                "HMAC-SHA-256",
                "SHA-256",
                "AES-GCM, 1 KB"));
    for (HostTimings timings : bySignature) {
      String name = timings.signature().label();
      int bytes = timings.signature().signatureLength();
      entries
          .addObject()
          .put("signature", name)
          .put("bytes", bytes)
          .put("sign_us", timings.sign())
          .put("verify_us", timings.verify())
          .put("hmac_us", timings.mac())
          .put("hash_us", timings.hash())
          .put("cipher_us", timings.cipher());
      Stream<Double> micros =
          Stream.of(
              timings.sign(), timings.verify(), timings.mac(), timings.hash(), timings.cipher());
      table.row(
          Stream.concat(Stream.of(name, Integer.toString(bytes)), micros.map(Estimate::rounded))
              .toList());
    }
    text.add("Microseconds on this host\n\n" + table.text());
  }

  private static ObjectNode entryFor(Scheme scheme, ArrayNode entries) {
    return entries
        .addObject()
        .put("protocol", scheme.protocol().name())
        .put("defence", scheme.defence());
  }
}
