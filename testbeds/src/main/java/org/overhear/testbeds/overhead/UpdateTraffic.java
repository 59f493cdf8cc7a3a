package org.overhear.testbeds.overhead;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.overhear.protocols.run.Catalogue;
import org.overhear.protocols.run.Experiment;
import org.overhear.protocols.run.Run;
import org.overhear.testbeds.result.ResultJson;
import org.overhear.testbeds.scenario.ScenarioSource;

/** What one update costs by each of the trusted-router scheme's methods, in its paper's network. */
final class UpdateTraffic {
  private static final String SCENARIO =
      """
      version: 1
      duration: 180s
      topology: {random-graph: {nodes: 50, degree: 6}}
      link: {mac: wired}
      protocol: rip
      defences: [{name: trusted-router, method: %d}]
      crypto: {mode: fast}
      """;

  private UpdateTraffic() {}

  /** Each method's {@code update_overhead}, as a result has it. */
  static List<JsonNode> measure(Catalogue catalogue) {
    return IntStream.rangeClosed(1, 3)
        .mapToObj(
            method -> {
              Experiment experiment =
                  ScenarioSource.parse(SCENARIO.formatted(method), Path.of(""), catalogue)
                      .resolve()
                      .experiment();
              return ResultJson.of(experiment, Run.complete(experiment)).path("update_overhead");
            })
        .toList();
  }
}
