package org.overhear.testbeds.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.overhear.testbeds.input.Value;

/** A choice on some of the axes. */
record Selection(Map<String, Axis.Choice> choices) {
  static Selection read(Value mapping, List<Axis> axes) {
    if (axes.isEmpty() && !mapping.entries().isEmpty()) {
      throw mapping.bad(
          "nothing is varied, so there is nothing to choose from. Vary this key too.");
    }
    Map<String, Value> named = mapping.allow(axes.stream().map(Axis::key).toList()).entries();
    Map<String, Axis.Choice> choices = new LinkedHashMap<>();
    for (Axis axis : axes) {
      Value label = named.get(axis.key());
      if (label != null) {
        choices.put(axis.key(), axis.choice(label));
      }
    }
    return new Selection(choices);
  }

  boolean matches(Combination combination) {
    return combination.choices().entrySet().containsAll(choices.entrySet());
  }

  /** The combination that has these choices and is otherwise the same. */
  Combination applyTo(Combination combination) {
    Map<String, Axis.Choice> changed = new LinkedHashMap<>(combination.choices());
    changed.putAll(choices);
    return new Combination(changed);
  }

  String label() {
    return choices.entrySet().stream()
        .map(choice -> choice.getKey() + " = " + choice.getValue().label())
        .collect(Collectors.joining(", "));
  }
}
