package org.overhear.testbeds.study;

import java.util.List;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.input.Words;
import org.overhear.testbeds.input.Yaml;

/** A change to a scenario, as {@code --set} makes. */
record Setting(String key, Value value) {
  /** Reads {@code KEY=VALUE}. {@code example} shows the option's form. */
  static Setting ofOption(String option, String argument, String example) {
    String[] parts = argument.split("=", 2);
    if (parts.length < 2 || parts[0].isBlank()) {
      throw Place.of(option)
          .bad(Words.quote(argument) + " is not KEY=VALUE. Write, for example, " + example + ".");
    }
    return new Setting(
        parts[0].strip(), Yaml.argument(parts[1], option + " " + Words.printable(parts[0])));
  }

  static List<Setting> allOf(Value mapping) {
    return mapping.entries().entrySet().stream()
        .map(entry -> new Setting(entry.getKey(), entry.getValue()))
        .toList();
  }

  String argument() {
    return key + "=" + Inline.yaml(value);
  }
}
