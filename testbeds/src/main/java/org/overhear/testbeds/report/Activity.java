package org.overhear.testbeds.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.Base64;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** In which steps of the replay each of a bounded number of things happened. */
final class Activity {
  private final int capacity;
  private final Map<List<?>, BitSet> steps = new LinkedHashMap<>();
  private boolean overflowed;

  Activity(int capacity) {
    this.capacity = capacity;
  }

  /** Notes a thing, which is a list of numbers and text. */
  void mark(List<?> thing, int step) {
    if (steps.size() < capacity || steps.containsKey(thing)) {
      steps.computeIfAbsent(thing, unused -> new BitSet()).set(step);
    } else {
      overflowed = true;
    }
  }

  boolean overflowed() {
    return overflowed;
  }

  /** Writes a row for each thing: its steps as a Base64 bitmap, lowest bit first, then itself. */
  void writeTo(ArrayNode rows) {
    steps.forEach(
        (thing, when) -> {
          ArrayNode row =
              rows.addArray().add(Base64.getEncoder().encodeToString(when.toByteArray()));
          for (Object part : thing) {
            if (part instanceof Integer number) {
              row.add(number);
            } else {
              row.add(part.toString());
            }
          }
        });
  }
}
