package org.overhear.testbeds.overhead;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Collectors;
import org.overhear.testbeds.output.Json;
import org.overhear.testbeds.statistics.Estimate;

/** This host's times as a scenario's {@code crypto} section. */
record CostTable(HostTimings timings) {
  ObjectNode json() {
    ObjectNode scenario = Json.object();
    scenario
        .putObject("crypto")
        .put("signature", timings.signature().label())
        .set("costs", costs());
    return scenario;
  }

  String yaml() {
    return costs()
        .propertyStream()
        .map(cost -> "    " + cost.getKey() + ": " + cost.getValue().asText() + "\n")
        .collect(
            Collectors.joining(
                "", "crypto:\n  signature: " + timings.signature().label() + "\n  costs:\n", ""));
  }

  private ObjectNode costs() {
    return Json.object()
        .put("sign", micros(timings.sign()))
        .put("verify", micros(timings.verify()))
        .put("mac", micros(timings.mac()))
        .put("hash", micros(timings.hash()))
        .put("cipher", micros(timings.cipher()));
  }

  private static String micros(double value) {
    return Estimate.rounded(value) + "us";
  }
}
