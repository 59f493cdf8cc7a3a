package org.overhear.testbeds.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.output.Json;

/** Writes a setting's value as YAML on one line or as JSON. */
final class Inline {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
  private static final Pattern BARE_YAML = Pattern.compile("(?!null$)-?[\\w./][\\w%./+-]*");

  /** Only what JSON writes back digit for digit: 007 and 1.10 may be names. */
  private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,8})(\\.\\d{0,5}[1-9])?");

  private Inline() {}

  static String yaml(Value value) {
    if (value.isMap()) {
      return value.entries().entrySet().stream()
          .map(entry -> scalar(entry.getKey()) + ": " + yaml(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value.isList()) {
      return value.items().stream().map(Inline::yaml).collect(Collectors.joining(", ", "[", "]"));
    }
    return value.isNull() ? "null" : scalar(value.text());
  }

  private static String scalar(String text) {
    return BARE_YAML.matcher(text).matches() ? text : Json.line(JSON.textNode(text));
  }

  static JsonNode json(Value value) {
    if (value.isMap()) {
      ObjectNode object = Json.object();
      value.entries().forEach((key, entry) -> object.set(key, json(entry)));
      return object;
    }
    if (value.isList()) {
      ArrayNode array = Json.array();
      value.items().forEach(item -> array.add(json(item)));
      return array;
    }
    if (value.isNull()) {
      return JSON.nullNode();
    }
    String text = value.text();
    if (text.equals("true") || text.equals("false")) {
      return JSON.booleanNode(Boolean.parseBoolean(text));
    }
    return NUMBER.matcher(text).matches()
        ? JSON.numberNode(new BigDecimal(text))
        : JSON.textNode(text);
  }
}
