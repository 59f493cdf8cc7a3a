package org.overhear.wire.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Values for a message's fields, by full path. A field may be given by the end of its path, and
 * brings the type codes that it needs: {@code trust=1} adds the extension that holds the trust.
 */
final class Assignment {
  private static final Pattern INDEX = Pattern.compile("(?<![^.])(?:0|[1-9]\\d{0,2})(?![^.])");

  private final List<Slot> slots;
  private final Map<String, String> values;

  private Assignment(List<Slot> slots, Map<String, String> fixed) {
    this.slots = slots;
    values = new LinkedHashMap<>(fixed);
  }

  /** Throws {@link IllegalArgumentException} if a name is of no field. */
  static Map<String, String> resolve(
      List<Slot> slots, Map<String, String> fixed, Map<String, String> given) {
    Assignment assignment = new Assignment(slots, fixed);
    List<String> names = new ArrayList<>(given.keySet());
    // Full paths say where they belong, so they go first and the others fit around them.
    names.sort(Comparator.comparing(name -> !assignment.isFullPath(name)));
    for (String name : names) {
      assignment.set(name, given.getOrDefault(name, ""));
    }
    return assignment.values;
  }

  static String pattern(String path) {
    return INDEX.matcher(path).replaceAll(Slot.ANY);
  }

  private boolean isFullPath(String name) {
    String pattern = pattern(name);
    return slots.stream().anyMatch(slot -> slot.path().equals(pattern));
  }

  private void set(String name, String value) {
    String pattern = pattern(name);
    boolean full = isFullPath(name);
    Map<String, String> best = null;
    for (Slot slot : slots) {
      boolean named = full ? slot.path().equals(pattern) : slot.path().endsWith("." + pattern);
      if (named && slot.format() != Format.LIST) {
        Map<String, String> needed = needed(slot, name, value);
        if (best == null || cost(needed) < cost(best)) {
          best = needed;
        }
      }
    }
    if (best == null) {
      throw new IllegalArgumentException("there is no field \"" + name + "\" to set");
    }
    best.forEach(values::putIfAbsent);
    if (full) {
      values.put(name, value);
    }
  }

  /** What a slot adds, in the first element of its list where the type codes allow it. */
  private Map<String, String> needed(Slot slot, String name, String value) {
    String open = slot.path().substring(0, slot.path().length() - pattern(name).length());
    Map<String, String> needed = at(slot, open.replace(Slot.ANY, "0") + name, value);
    for (int index = 1; index <= values.size() && conflicts(needed) > 0; index++) {
      String start = open.replaceFirst(Slot.ANY, Integer.toString(index)).replace(Slot.ANY, "0");
      needed = at(slot, start + name, value);
    }
    return needed;
  }

  private static Map<String, String> at(Slot slot, String path, String value) {
    Map<String, String> needed = new LinkedHashMap<>();
    slot.conditions()
        .forEach(
            (key, code) -> {
              String concrete = key;
              for (Matcher index = INDEX.matcher(path); index.find(); ) {
                concrete = concrete.replaceFirst(Slot.ANY, index.group());
              }
              needed.put(concrete, code);
            });
    needed.put(path, value);
    return needed;
  }

  private long conflicts(Map<String, String> needed) {
    return needed.entrySet().stream()
        .filter(
            each -> !values.getOrDefault(each.getKey(), each.getValue()).equals(each.getValue()))
        .count();
  }

  private long cost(Map<String, String> needed) {
    return 100 * conflicts(needed)
        + needed.keySet().stream().filter(path -> !values.containsKey(path)).count();
  }
}
