package org.overhear.testbeds.study;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One result's numbers by their dotted paths. A list counts as its length, and null as NaN.
 *
 * @param fingerprint empty if the result has none
 */
record Figures(String fingerprint, Map<String, Double> numbers) {
  private static final JsonFactory JSON = new JsonFactory();
  private static final Set<String> NOT_MEASURED = Set.of("version", "seed", "settings");

  /** A result leaves out a cause, a type or a counter that never occurred. */
  private static final List<String> ZERO_IF_ABSENT =
      List.of("data.dropped.", "control.by_type.", "counters.");

  /** Empty if the line is not a whole result, as when the host lost power while writing it. */
  static Optional<Figures> read(String line) {
    try (JsonParser parser = JSON.createParser(line)) {
      String fingerprint = "";
      Map<String, Double> numbers = new LinkedHashMap<>();
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        parser.nextToken();
        if (key.equals("fingerprint")) {
          fingerprint = parser.getText();
        } else if (NOT_MEASURED.contains(key)) {
          parser.skipChildren();
        } else {
          collect(parser, key, numbers);
        }
      }
      return fingerprint.isEmpty()
          ? Optional.empty()
          : Optional.of(new Figures(fingerprint, numbers));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  private static void collect(JsonParser parser, String path, Map<String, Double> numbers)
      throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String inner = path + "." + parser.currentName();
        parser.nextToken();
        collect(parser, inner, numbers);
      }
    } else if (token == JsonToken.START_ARRAY) {
      double length = 0;
      for (; parser.nextToken() != JsonToken.END_ARRAY; length++) {
        parser.skipChildren();
      }
      numbers.put(path.intern(), length);
    } else if (token.isNumeric() || token == JsonToken.VALUE_NULL) {
      numbers.put(path.intern(), token.isNumeric() ? parser.getDoubleValue() : Double.NaN);
    }
  }

  double get(String path) {
    Double found = numbers.get(path);
    return found != null ? found : isZeroIfAbsent(path) ? 0 : Double.NaN;
  }

  private static boolean isZeroIfAbsent(String path) {
    return ZERO_IF_ABSENT.stream().anyMatch(path::startsWith);
  }
}
