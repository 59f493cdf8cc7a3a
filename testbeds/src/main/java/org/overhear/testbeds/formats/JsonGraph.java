package org.overhear.testbeds.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Words;

/**
 * JSON with {@code nodes} and {@code links}: NetJSON, meshnet-lab, and NetworkX's node-link data.
 */
final class JsonGraph {
  private static final List<String> ENDS = List.of("id", "source", "target");

  private final JsonParser json;
  private final Place file;
  private final GraphBuilder graph;

  private JsonGraph(JsonParser json, Place file, GraphBuilder graph) {
    this.json = json;
    this.file = file;
    this.graph = graph;
  }

  static void read(String text, Place file, GraphBuilder graph) {
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(
                StreamReadConstraints.builder().maxNestingDepth(Limits.NESTING).build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();
    try (JsonParser json = factory.createParser(text)) {
      new JsonGraph(json, file, graph).document();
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
    boolean linked = false;
    boolean object = json.nextToken() == JsonToken.START_OBJECT;
    while (object && json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      boolean array = json.nextToken() == JsonToken.START_ARRAY;
      if (array && key.equals("nodes")) {
        nodes();
      } else if (array && (key.equals("links") || key.equals("edges"))) {
        links();
        linked = true;
      } else {
        json.skipChildren();
      }
    }
    if (!linked || json.nextToken() != null) {
      throw here()
          .bad(
              "expected one object with a list \"links\". Give a NetJSON NetworkGraph or meshnet JSON.");
    }
  }

  private void nodes() throws IOException {
    for (int index = 0; json.nextToken() != JsonToken.END_ARRAY; index++) {
      Place place = here();
      String position = Integer.toString(index);
      graph.node(
          json.currentToken().isScalarValue()
              ? json.getText()
              : fields().getOrDefault("id", position),
          place);
    }
  }

  private void links() throws IOException {
    while (json.nextToken() != JsonToken.END_ARRAY) {
      Place place = here();
      Map<String, String> link = fields();
      String source = link.get("source");
      String target = link.get("target");
      String cost = link.get("cost");
      if (source == null || target == null) {
        throw place.bad("this link lacks an end. Give it a \"source\" and a \"target\".");
      }
      graph.edge(
          source,
          target,
          cost == null ? GraphBuilder.DEFAULT_COST : Tokens.number(cost, place),
          place);
    }
  }

  /** Freifunk's meshviewer calls a node's id node_id. */
  private static String usualName(String key) {
    return GraphBuilder.isCost(key) ? "cost" : key.equals("node_id") ? "id" : key;
  }

  /** Reads an object, and returns the values that can matter. */
  private Map<String, String> fields() throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      throw here().bad("expected an object. Write a link as {\"source\": 1, \"target\": 2}.");
    }
    Map<String, String> fields = new HashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = usualName(json.currentName());
      JsonToken value = json.nextToken();
      if (value.isScalarValue()
          && value != JsonToken.VALUE_NULL
          && (key.equals("cost") || ENDS.contains(key))) {
        fields.putIfAbsent(key, json.getText());
      }
      json.skipChildren();
    }
    return fields;
  }
}
