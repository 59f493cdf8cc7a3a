package org.overhear.testbeds.formats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Words;

/** What a reader merged or left out, gathered into one warning for the whole file. */
final class Omissions {
  private final Map<String, Tally> tallies = new LinkedHashMap<>();

  private record Tally(int count, int firstLine) {}

  /** Counts one more of {@code what}, a plural such as "self-loops left out". */
  void add(String what, Place place) {
    tallies.merge(
        what,
        new Tally(1, place.line()),
        (old, one) -> new Tally(old.count() + 1, old.firstLine()));
  }

  void addColumns(List<String> unknown, Place header) {
    String what = "unknown columns left out (" + Words.list(unknown) + ")";
    unknown.forEach(column -> add(what, header));
  }

  void report(Place file, Consumer<String> warnings) {
    if (!tallies.isEmpty()) {
      warnings.accept(
          tallies.entrySet().stream()
              .map(entry -> describe(entry.getKey(), entry.getValue()))
              .collect(Collectors.joining("; ", file.source() + ": ", ".")));
    }
  }

  private static String describe(String what, Tally tally) {
    String where = tally.count() == 1 ? " (line " : " (first on line ";
    return what
        + ": "
        + tally.count()
        + (tally.firstLine() > 0 ? where + tally.firstLine() + ")" : "");
  }
}
