package org.overhear.testbeds.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.input.Words;

/** One thing that a sweep varies: a key over a list of values, or a name over named cases. */
record Axis(String key, List<Choice> choices) {
  /**
   * One value or case.
   *
   * @param label how tables and charts show it
   * @param json how a result's {@code settings} show it
   */
  record Choice(String label, JsonNode json, List<Setting> settings) {}

  static Axis read(String key, Value values) {
    List<Choice> choices = new ArrayList<>();
    if (values.isMap()) {
      values
          .entries()
          .forEach(
              (name, settings) ->
                  choices.add(
                      new Choice(
                          name,
                          Inline.json(Value.ofText(values.place(), name)),
                          Setting.allOf(settings))));
    } else if (values.isList()) {
      values
          .items()
          .forEach(
              value ->
                  choices.add(
                      new Choice(
                          labelOf(value), Inline.json(value), List.of(new Setting(key, value)))));
    }
    if (choices.isEmpty()) {
      throw values.bad("expected a list of values. Write it in brackets, as [A, B].");
    }
    Set<String> labels = new HashSet<>();
    for (Choice choice : choices) {
      if (!labels.add(choice.label())) {
        throw values.bad(Words.quote(choice.label()) + " is listed twice. Remove one.");
      }
    }
    return new Axis(key, choices);
  }

  private static String labelOf(Value value) {
    if (value.isMap()) {
      return Inline.yaml(value);
    }
    if (value.isNull() || value.items().isEmpty()) {
      return "none";
    }
    return value.isList()
        ? value.items().stream().map(Axis::labelOf).collect(Collectors.joining(" + "))
        : value.text();
  }

  List<String> labels() {
    return choices.stream().map(Choice::label).toList();
  }

  /** Those of all its choices. */
  List<Setting> settings() {
    return choices.stream().flatMap(choice -> choice.settings().stream()).toList();
  }

  /** Named cases need not: their axis may be called anything. */
  boolean replacesItsKey() {
    return settings().stream().anyMatch(setting -> setting.key().equals(key));
  }

  Choice choice(Value named) {
    String label = labelOf(named);
    int index = labels().indexOf(label);
    if (index < 0) {
      throw named.bad(
          Words.printable(key)
              + " never takes the value "
              + Words.quote(label)
              + ". "
              + Words.suggest(label, labels()));
    }
    return choices.get(index);
  }
}
