package org.overhear.testbeds.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.overhear.testbeds.output.Json;

/** A choice on every axis, by the axis's key and in the axes' order. */
record Combination(Map<String, Axis.Choice> choices) {
  Combination with(String key, Axis.Choice choice) {
    Map<String, Axis.Choice> changed = new LinkedHashMap<>(choices);
    changed.put(key, choice);
    return new Combination(changed);
  }

  /** Labels are unique on an axis, and cheaper to compare than choices. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Combination combination && labels().equals(combination.labels());
  }

  @Override
  public int hashCode() {
    return labels().hashCode();
  }

  List<String> labels() {
    return choices.values().stream().map(Axis.Choice::label).toList();
  }

  /** The labels as cells of a table, in which a number is a number. */
  List<Object> cells() {
    return choices.values().stream()
        .<Object>map(
            choice -> choice.json().isNumber() ? choice.json().numberValue() : choice.label())
        .toList();
  }

  ObjectNode settings() {
    ObjectNode settings = Json.object();
    choices.forEach((key, choice) -> settings.set(key, choice.json()));
    return settings;
  }
}
