package org.overhear.testbeds.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overhear.testbeds.Outside;

/** Files of format version 1. They are never edited: whatever breaks them breaks users' files. */
class VersionOneTest {
  private static final Path FIXTURES =
      Outside.root().resolve("testbeds/src/test/resources/version-1");

  private static Result run(String name) {
    return Scenario.load(FIXTURES.resolve(name + ".yaml")).run();
  }

  @ParameterizedTest
  @CsvSource({"radio, 5, 50", "wired, 4, 20", "random, 12, 15"})
  void scenariosStillRun(String name, int nodes, int sent) {
    Result result = run(name);
    assertThat(result.count("nodes")).isEqualTo(nodes);
    assertThat(result.count("data.sent")).isEqualTo(sent);
  }

  @Test
  void resultsKeepEveryKeyAndItsType() throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    assertHasTheShapeOf(
        mapper.readTree(run("radio").json()),
        mapper.readTree(FIXTURES.resolve("result.json").toFile()),
        "");
  }

  private static void assertHasTheShapeOf(JsonNode now, JsonNode then, String path) {
    assertThat(now.getNodeType()).as(path).isEqualTo(then.getNodeType());
    if (path.equals("/control/by_type")) {
      // Which types occur is the protocol's behaviour, and not the format.
      assertHasTheShapeOf(now.path("rreq"), then.get("rreq"), path + "/rreq");
      return;
    }
    then.forEachEntry((key, value) -> assertHasTheShapeOf(now.path(key), value, path + "/" + key));
    if (then.isArray() && !then.isEmpty()) {
      assertHasTheShapeOf(now.path(0), then.get(0), path + "/0");
    }
  }

  @Test
  void valuesGoByDottedPaths() {
    Result result =
        Scenario.load(FIXTURES.resolve("wired.yaml")).with("events", "[]").withSeed(4).run();
    assertThat(result.count("seed")).isEqualTo(4);
    assertThat(result.text("flows.0.to")).isEqualTo("D");
    assertThat(result.size("flows")).isEqualTo(1);
    assertThat(result.number("data.throughput_bps")).isEqualTo(20 * 100 * 8 / 10.0);
    assertThat(result.has("data.dropped.queue-full")).isFalse();
    assertThatThrownBy(() -> result.number("data.prd"))
        .hasMessageContaining("Did you mean \"pdr\"?");
    assertThatThrownBy(() -> result.count("fingerprint")).hasMessageContaining("not a count");
  }
}
