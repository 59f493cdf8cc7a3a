package org.overhear.testbeds.decode;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.overhear.testbeds.Outside;

/** A capture's fields as tshark gives them and as {@code decode} does, in one notation. */
final class Tshark {
  private Tshark() {}

  /** For each frame, every value of each of these fields. */
  static List<Map<String, List<String>>> fields(
      Path capture, List<String> names, String... options) {
    List<Object> command = new ArrayList<>(List.of(Outside.program("tshark"), "-n", "-r", capture));
    command.addAll(List.of(options));
    command.addAll(List.of("-T", "fields"));
    names.forEach(name -> command.addAll(List.of("-e", name)));
    List<Map<String, List<String>>> frames = new ArrayList<>();
    for (String line : Outside.run(command.toArray()).lines().toList()) {
      String[] cells = line.split("\t", -1);
      Map<String, List<String>> frame = new LinkedHashMap<>();
      for (int i = 0; i < cells.length; i++) {
        frame.put(
            names.get(i),
            cells[i].isEmpty()
                ? List.of()
                : List.of(cells[i].split(",")).stream().map(Tshark::plain).toList());
      }
      frames.add(frame);
    }
    return frames;
  }

  private static String plain(String value) {
    return switch (value) {
      case "True" -> "1";
      case "False" -> "0";
      default -> value.startsWith("0x") ? Long.decode(value).toString() : value;
    };
  }

  static List<JsonNode> lines(String output) throws IOException {
    return new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(output).readAll();
  }

  /** Every value in a line of {@code decode}, by its path without indexes. */
  static Map<String, List<String>> values(JsonNode line) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    collect("", line.get("fields"), values);
    return values;
  }

  private static void collect(String path, JsonNode node, Map<String, List<String>> values) {
    if (node.isObject()) {
      String prefix = path.isEmpty() ? "" : path + ".";
      node.properties()
          .forEach(field -> collect(prefix + field.getKey(), field.getValue(), values));
    } else if (node.isArray()) {
      node.forEach(element -> collect(path, element, values));
    } else {
      values.computeIfAbsent(path, unused -> new ArrayList<>()).add(node.asText());
    }
  }
}
