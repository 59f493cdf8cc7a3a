package org.overhear.testbeds.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overhear.protocols.run.Catalogue;
import org.overhear.testbeds.Cli;
import org.overhear.testbeds.Outside;
import org.overhear.testbeds.input.BadInput;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Keeps the schema, the manual and the reader in agreement. */
class ScenarioSchemaTest {
  private static final JsonNode TREE = Cli.run("schema").json();
  private static final JsonSchema SCHEMA =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(TREE);
  private static final Catalogue CATALOGUE = Catalogue.builtIn();
  private static final String SMALL = "version: 1\nduration: 1s\ntopology: {grid: {columns: 3}}\n";

  private static JsonNode json(String yaml) {
    return new ObjectMapper()
        .valueToTree(new Load(LoadSettings.builder().build()).loadFromString(yaml));
  }

  private static String manual() throws IOException {
    return Files.readString(Outside.root().resolve("docs/scenarios.md"));
  }

  @Test
  void theManualsScenarioResolves() throws IOException {
    String yaml = manual().split("```(yaml)?")[1];
    assertThat(SCHEMA.validate(json(yaml))).isEmpty();
    assertThat(
            ScenarioSource.parse(yaml, Path.of(""), CATALOGUE).resolve().experiment().attackers())
        .hasSize(2);
  }

  @Test
  void thePublishedCopyIsCurrent() throws IOException {
    assertThat(
            Files.readString(Outside.root().resolve("docs/scenario.schema.json"))
                .equals(Cli.run("schema").out()))
        .as("run: ./overhear schema > docs/scenario.schema.json")
        .isTrue();
  }

  @Test
  void theExamplesTheStarterAndTheFixturesAreValid() throws IOException {
    List<String> scenarios = new ArrayList<>(List.of(Cli.run("new").out()));
    for (String folder : List.of("examples", "testbeds/src/test/resources/version-1")) {
      try (Stream<Path> files = Files.list(Outside.root().resolve(folder))) {
        for (Path file : files.filter(each -> each.toString().endsWith(".yaml")).toList()) {
          scenarios.add(Files.readString(file));
        }
      }
    }
    assertThat(scenarios)
        .hasSizeGreaterThan(5)
        .allSatisfy(yaml -> assertThat(SCHEMA.validate(json(yaml))).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "protocol: ospf",
        "protocol: {name: aodv, helo: true}",
        "protocol: aodv\ndefences: [monitor]",
        "protocol: {name: aodv}\nadversaries: [{attack: sybil, count: 1}]",
        "protocol: aodv\nadversaries: [{attack: grey-hole, count: 1, dorp: 5%}]",
        "protocol: aodv\nadversaries: [{attack: grey-hole}]",
        "protocol: aodv\nlink: {range: 250}",
        "protocol: aodv\nlink: {loss: 5}",
        "protocol: aodv\nevents: [{at: 1s}]"
      })
  void bothRefuse(String rest) {
    assertThat(SCHEMA.validate(json(SMALL + rest))).isNotEmpty();
    assertThat(
            catchThrowable(
                () -> ScenarioSource.parse(SMALL + rest, Path.of(""), CATALOGUE).resolve()))
        .isInstanceOf(BadInput.class);
  }

  /** The reader lists what it knows when it meets a word that is like none of them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          qqqq=1                        | ''
          topology.qqqq=1               | /properties/topology
          topology.grid.qqqq=1          | /properties/topology/properties/grid
          topology={random: {qqqq: 1}}  | /properties/topology/properties/random
          topology={random-graph: {qqqq: 1}} | /properties/topology/properties/random-graph
          link.qqqq=1                   | /properties/link
          link.mac=qqqq                 | /properties/link/properties/mac
          link.fading=qqqq              | /properties/link/properties/fading/anyOf/0
          link.fading={model: nakagami, qqqq: 1} | /properties/link/properties/fading/anyOf/1
          link.fading={model: rayleigh, qqqq: 1} | /properties/link/properties/fading/anyOf/2
          link.fading={model: gilbert-elliott, qqqq: 1} | /properties/link/properties/fading/anyOf/3
          protocol=qqqq                 | /$defs/protocol/anyOf/0
          traffic.qqqq=1                | /properties/traffic
          traffic.flows.0.qqqq=1        | /properties/traffic/properties/flows/anyOf/1
          traffic.random.qqqq=1         | /properties/traffic/properties/random
          traffic.random.among=qqqq     | /properties/traffic/properties/random/properties/among
          events.0.qqqq=1               | /properties/events/anyOf/1
          external.0.qqqq=1             | /properties/external/anyOf/1
          crypto.qqqq=1                 | /properties/crypto
          crypto.mode=qqqq              | /properties/crypto/properties/mode
          crypto.signature=qqqq         | /properties/crypto/properties/signature
          crypto.costs.qqqq=1           | /properties/crypto/properties/costs
          adversaries=[{attack: grey-hole, count: 1, placement: qqqq}] | /$defs/adversary/properties/placement
          """)
  void bothKnowTheSameWords(String assignment, String pointer) throws IOException {
    ScenarioSource source = ScenarioSource.parse(SMALL + "protocol: aodv", Path.of(""), CATALOGUE);
    String message = catchThrowable(() -> source.set(assignment).resolveWithDevices()).getMessage();
    JsonNode part = TREE.at(pointer);
    Stream<String> inSchema =
        part.has("enum")
            ? part.get("enum").valueStream().map(JsonNode::asText)
            : part.get("properties").propertyStream().map(Map.Entry::getKey);
    String[] inReader = message.replaceFirst(".*Use one of: (.*)\\.", "$1").split(", ");
    assertThat(inSchema).containsExactlyInAnyOrder(inReader);
    if (!assignment.startsWith("protocol")) {
      assertThat(manual()).contains(inReader);
    }
  }
}
