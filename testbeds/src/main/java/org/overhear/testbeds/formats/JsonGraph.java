package org.overhear.testbeds.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Words;

/**
 * JSON with {@code nodes} and {@code links}: NetJSON, meshnet-lab, Freifunk's maps, and node-link
 * data from NetworkX or D3.
 */
final class JsonGraph {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Limits.NESTING).build())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS) // Python writes NaN for a gap.
          .build();
  private static final List<String> KEPT =
      List.of("id", "node_id", "name", "source", "target", "cost");

  private static final List<String> NAMES = List.of("id", "source", "target");

  private final JsonParser json;
  private final Place file;
  private final GraphBuilder graph;
  private final NodeReferences references;

  /** Links may come first, so one pass learns the nodes and a second builds the graph. */
  private final boolean building;

  private boolean linked;

  private JsonGraph(
      JsonParser json,
      Place file,
      GraphBuilder graph,
      NodeReferences references,
      boolean building) {
    this.json = json;
    this.file = file;
    this.graph = graph;
    this.references = references;
    this.building = building;
  }

  static void read(String text, Place file, GraphBuilder graph) {
    NodeReferences references = new NodeReferences();
    try (JsonParser first = FACTORY.createParser(text);
        JsonParser second = FACTORY.createParser(text)) {
      new JsonGraph(first, file, graph, references, false).document();
      new JsonGraph(second, file, graph, references, true).document();
    } catch (StreamConstraintsException e) {
      throw file.bad(
          "more than the limit of "
              + Limits.NESTING
              + " levels of nesting, or a huge value. Give a plain list of nodes and links.");
    } catch (JsonProcessingException e) {
      String problem =
          e.getOriginalMessage().replaceFirst("(?s)( \\(start marker| \\(for |: enable `).*", "");
      int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
      throw file.atLine(line)
          .bad("not valid JSON: " + Words.printable(problem) + ". Correct it, or export it again.");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Place here() {
    return file.atLine(json.currentTokenLocation().getLineNr());
  }

  private void document() throws IOException {
    if (json.nextToken() == JsonToken.START_OBJECT) {
      network();
    }
    if (!linked || json.nextToken() != null) {
      throw here()
          .bad(
              "expected one object with a list \"links\". Give a NetJSON NetworkGraph or meshnet JSON.");
    }
  }

  private void network() throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      JsonToken value = json.nextToken();
      boolean array = value == JsonToken.START_ARRAY;
      if (array && key.equals("nodes")) {
        nodes();
      } else if (array && (key.equals("links") || key.equals("edges"))) {
        linked = true;
        links();
      } else if (array && key.equals("collection")) {
        collection();
      } else if (value == JsonToken.START_OBJECT && key.equals("batadv")) {
        network();
      } else if (building && value == JsonToken.VALUE_TRUE && key.equals("directed")) {
        graph.directed(here());
      } else {
        json.skipChildren();
      }
    }
  }

  private void collection() throws IOException {
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (building && linked) {
        graph.omissions().add("members of the collection merged into its first graph", here());
      }
      requireObject();
      network();
    }
  }

  private void nodes() throws IOException {
    for (int index = 0; json.nextToken() != JsonToken.END_ARRAY; index++) {
      Place place = here();
      Map<String, String> node =
          json.currentToken().isScalarValue() ? Map.of("id", json.getText()) : fields();
      String id = node.getOrDefault("id", node.getOrDefault("node_id", Integer.toString(index)));
      if (building) {
        graph.node(id, place);
      } else {
        references.declare(
            id,
            Stream.of("node_id", "name").map(node::get).filter(Objects::nonNull).toList(),
            place);
      }
    }
  }

  private void links() throws IOException {
    if (!building) {
      json.skipChildren();
      return;
    }
    while (json.nextToken() != JsonToken.END_ARRAY) {
      Place place = here();
      Map<String, String> link = fields();
      String source = link.get("source");
      String target = link.get("target");
      String cost = link.get("cost");
      if (source == null || target == null) {
        throw place.bad(
            "this link lacks an end. Give it a \"source\" and a \"target\", each a number or text.");
      }
      graph.edge(
          references.id(source),
          references.id(target),
          cost == null ? GraphBuilder.DEFAULT_COST : Numbers.parse(cost, place),
          place);
    }
  }

  private void requireObject() {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      throw here().bad("expected an object. Write a link as {\"source\": 1, \"target\": 2}.");
    }
  }

  /** Reads an object, and returns the values that can matter. */
  private Map<String, String> fields() throws IOException {
    requireObject();
    Map<String, String> fields = new HashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = GraphBuilder.isCost(json.currentName()) ? "cost" : json.currentName();
      JsonToken value = json.nextToken();
      if (value.isScalarValue() && value != JsonToken.VALUE_NULL && KEPT.contains(key)) {
        fields.putIfAbsent(key, json.getText());
      } else if (value == JsonToken.START_ARRAY && NAMES.contains(key)) {
        fields.putIfAbsent(key, tuple());
      }
      json.skipChildren();
    }
    return fields;
  }

  /** NetworkX writes a grid's node as an array. It is named as in NetworkX's other formats. */
  private String tuple() throws IOException {
    StringJoiner name = new StringJoiner(", ", "(", ")");
    while (json.nextToken() != JsonToken.END_ARRAY) {
      name.add(json.currentToken() == JsonToken.START_ARRAY ? tuple() : scalar());
    }
    return name.toString();
  }

  private String scalar() throws IOException {
    if (!json.currentToken().isScalarValue()) {
      throw here().bad("a node is named by an object. Name it by a number or text.");
    }
    return json.getText();
  }
}
