package org.overhear.testbeds.formats;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Words;

/** GML: keys, each followed by a value or by more of the same in square brackets. */
final class Gml {
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*+\"|#[^\\n]*+|[\\[\\]]|[^\\s\\[\\]]++");
  private static final String END = "";

  private final String text;
  private final Matcher tokens;
  private final Place file;
  private final GraphBuilder graph;
  private int line = 1;
  private int counted;

  private Gml(String text, Place file, GraphBuilder graph) {
    this.text = text;
    this.tokens = TOKEN.matcher(text);
    this.file = file;
    this.graph = graph;
  }

  static void read(String text, Place file, GraphBuilder graph) {
    new Gml(text, file, graph).block(0);
  }

  private String next() {
    while (tokens.find()) {
      for (; counted < tokens.start(); counted++) {
        line += text.charAt(counted) == '\n' ? 1 : 0;
      }
      if (text.charAt(tokens.start()) != '#') {
        return tokens.group();
      }
    }
    return END;
  }

  /** Reads to the closing bracket, and returns the values that can matter. */
  private Map<String, String> block(int depth) {
    Place opened = file.atLine(line);
    Limits.check(depth, Limits.NESTING, "levels of nesting", opened);
    Map<String, String> values = new HashMap<>();
    for (String key = next(); !key.equals(depth == 0 ? END : "]"); key = next()) {
      Place place = file.atLine(line);
      if (key.equals(END)) {
        throw opened.bad("this [ is never closed. Add its ]; the file may be cut short.");
      }
      String value = next();
      if (!Character.isJavaIdentifierStart(key.charAt(0))
          || value.equals("]")
          || value.equals(END)) {
        throw place.bad(
            "expected a GML key and its value at "
                + Words.quote(key)
                + ". Check the quotes and brackets.");
      }
      if (value.equals("[")) {
        Map<String, String> inner = block(depth + 1);
        if (depth == 1) {
          add(key, inner, place);
        }
      } else if (depth == 1 && key.equals("directed") && value.equals("1")) {
        graph.directed(place);
      } else if (GraphBuilder.isCost(key)) {
        values.putIfAbsent("cost", unquoted(value));
      } else if (key.equals("id") || key.equals("source") || key.equals("target")) {
        values.put(key, unquoted(value));
      }
    }
    return values;
  }

  private void add(String kind, Map<String, String> values, Place place) {
    if (kind.equals("node")) {
      graph.node(required(values, "id", place), place);
    } else if (kind.equals("edge")) {
      String cost = values.get("cost");
      graph.edge(
          required(values, "source", place),
          required(values, "target", place),
          cost == null ? GraphBuilder.DEFAULT_COST : Numbers.parse(cost, place),
          place);
    }
  }

  private static String required(Map<String, String> values, String key, Place place) {
    String value = values.get(key);
    if (value == null) {
      throw place.bad("this block has no " + key + ". Add one.");
    }
    return value;
  }

  private static String unquoted(String token) {
    boolean quoted = token.length() > 1 && token.startsWith("\"") && token.endsWith("\"");
    return quoted ? token.substring(1, token.length() - 1) : token;
  }
}
