package org.overhear.testbeds.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.overhear.core.spec.Addresses;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.input.Words;
import org.overhear.wire.Address;

/** Finds a node's number from its name. */
final class NodeNames {
  private final List<String> names;
  private final Map<String, Integer> numbers = new HashMap<>();

  NodeNames(List<String> names) {
    this.names = names;
    names.forEach(name -> numbers.put(name, numbers.size()));
  }

  int number(Value name) {
    return name.parsed(this::number);
  }

  /** The {@link BadInput} that this throws names no place. */
  int number(String name) {
    Integer number = numbers.get(Words.tidy(name));
    if (number == null) {
      // One number is no likelier a slip for another because they share a digit.
      String remedy =
          name.matches("\\d+")
              ? "The topology has: " + Words.list(names) + "."
              : Words.suggest(name, names);
      if (name.chars().anyMatch(c -> c > '~')) {
        remedy += " If a name looks garbled, save its file as UTF-8.";
      }
      throw new BadInput("unknown node " + Words.quote(name) + ". " + remedy);
    }
    return number;
  }

  Address address(String name) {
    return Addresses.of(number(name));
  }
}
