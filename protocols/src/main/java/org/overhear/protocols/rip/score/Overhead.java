package org.overhear.protocols.rip.score;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.overhear.core.metrics.Measurements;
import org.overhear.protocols.api.Options;
import org.overhear.protocols.rip.defence.trusted.TrustedRouter;
import org.overhear.protocols.score.Truth;
import org.overhear.wire.rip.RipTypes;
import org.overhear.wire.rip.ValidationFlag;

/** The bytes that validating an update took, beside the paper's formula for the method. */
final class Overhead {
  private final Truth truth;
  private final Distances distances;
  private final long[] updates;

  Overhead(Truth truth, Distances distances) {
    this.truth = truth;
    this.distances = distances;
    updates = new long[truth.network().names().size()];
  }

  void sent(int node) {
    updates[node]++;
  }

  Optional<Map<String, Object>> figures(Measurements measured) {
    Options options = truth.defences().get(TrustedRouter.NAME);
    Measurements.Volume copies = measured.control().get(RipTypes.UPDATE);
    if (options == null || copies == null) {
      return Optional.empty();
    }
    int method = options.getInt(TrustedRouter.METHOD);
    int[] hops = distances.from(truth.trustedRouters().get(0));
    double all = Arrays.stream(updates).sum();
    double d =
        IntStream.range(0, hops.length)
            .mapToDouble(node -> updates[node] / all * distances.degree(node))
            .sum();
    double h =
        IntStream.range(0, hops.length).mapToDouble(node -> updates[node] / all * hops[node]).sum();
    double s = (double) copies.bytes() / copies.packets();
    int f = ValidationFlag.LENGTH;
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("method", method);
    figures.put("degree", d);
    figures.put("hops", h);
    figures.put("update_bytes", s);
    figures.put("flag_bytes", f);
    figures.put("formula", List.of("d((h+1)s+f)", "hs(d+1)", "ds+hs+df").get(method - 1));
    figures.put(
        "formula_bytes_per_update",
        switch (method) {
          case 1 -> d * ((h + 1) * s + f);
          case 2 -> h * s * (d + 1);
          default -> d * s + h * s + d * f;
        });
    figures.put(
        "measured_bytes_per_update",
        bytes(measured, List.of(RipTypes.UPDATE, RipTypes.SUBMISSION, RipTypes.FLAG)::contains)
            / all);
    figures.put("all_control_bytes_per_update", bytes(measured, type -> true) / all);
    return Optional.of(figures);
  }

  private static long bytes(Measurements measured, Predicate<String> types) {
    return measured.control().entrySet().stream()
        .filter(volume -> types.test(volume.getKey()))
        .mapToLong(volume -> volume.getValue().bytes())
        .sum();
  }
}
