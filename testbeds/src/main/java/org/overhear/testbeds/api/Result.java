package org.overhear.testbeds.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.overhear.testbeds.input.Words;
import org.overhear.testbeds.output.Json;
import org.overhear.testbeds.result.Summary;

/**
 * What a run found. Its values go by dotted paths into the JSON of {@code overhear run --json},
 * such as {@code data.pdr} or {@code flows.0.sent}. A path that leads nowhere, or to another kind
 * of value, is an {@link IllegalArgumentException}.
 */
public final class Result {
  private final String title;
  private final JsonNode tree;
  private final List<String> warnings;

  Result(String title, JsonNode tree, List<String> warnings) {
    this.title = title;
    this.tree = tree;
    this.warnings = warnings;
  }

  /** Whether a value exists. A cause of loss or a packet type exists only if it occurred. */
  public boolean has(String path) {
    JsonNode node = find(tree, path);
    return !node.isMissingNode() && !node.isNull();
  }

  /** A figure, or NaN if the result has {@code null} for it. */
  public double number(String path) {
    JsonNode node = at(path);
    return node.isNull()
        ? Double.NaN
        : require(node, node.isNumber(), path, "a number").doubleValue();
  }

  public long count(String path) {
    JsonNode node = at(path);
    return require(node, node.isIntegralNumber(), path, "a count").longValue();
  }

  public String text(String path) {
    JsonNode node = at(path);
    return require(node, node.isTextual(), path, "text").textValue();
  }

  /** The length of a list, such as {@code detection.accusations}. */
  public int size(String path) {
    JsonNode node = at(path);
    return require(node, node.isArray(), path, "a list").size();
  }

  /** What the command line would print on standard error. */
  public List<String> warnings() {
    return warnings;
  }

  public String json() {
    return Json.pretty(tree);
  }

  /** The summary that {@code overhear run} prints. Its wording may change. */
  @Override
  public String toString() {
    return Summary.of(title, tree);
  }

  private JsonNode at(String path) {
    JsonNode node = find(tree, path);
    if (node.isMissingNode()) {
      int dot = path.lastIndexOf('.');
      JsonNode parent = dot < 0 ? tree : at(path.substring(0, dot));
      List<String> keys = parent.properties().stream().map(Map.Entry::getKey).toList();
      String remedy = keys.isEmpty() ? "" : " " + Words.suggest(path.substring(dot + 1), keys);
      throw new IllegalArgumentException("the result has no " + path + "." + remedy);
    }
    return node;
  }

  /** The names of counters have dots of their own, so the rest of a path may be one key. */
  private static JsonNode find(JsonNode node, String path) {
    JsonNode found = child(node, path);
    for (int dot = path.indexOf('.');
        dot >= 0 && found.isMissingNode();
        dot = path.indexOf('.', dot + 1)) {
      JsonNode inner = child(node, path.substring(0, dot));
      found = inner.isMissingNode() ? inner : find(inner, path.substring(dot + 1));
    }
    return found;
  }

  private static JsonNode child(JsonNode node, String step) {
    return node.isArray() && step.matches("\\d{1,9}")
        ? node.path(Integer.parseInt(step))
        : node.path(step);
  }

  private static JsonNode require(JsonNode node, boolean fits, String path, String kind) {
    if (!fits) {
      throw new IllegalArgumentException(path + " is not " + kind + ".");
    }
    return node;
  }
}
