package org.overhear.testbeds.conform.script;

import java.util.List;
import java.util.stream.Collectors;

/** A field's value, to set or to look for. It prints as it is written. */
public sealed interface Term {
  String name();

  /**
   * Such as {@code hops=2}. The operator is one of {@code = != < <= > >= ~}. It has no name if it
   * is about a list's element that is a single value.
   */
  record Condition(String name, String operator, String value) implements Term {
    @Override
    public String toString() {
      return name.isEmpty() ? value : name + operator + value;
    }

    /** The field's path, below one that is empty or ends in a dot. */
    public String pathIn(String prefix) {
      return name.isEmpty() ? prefix.substring(0, prefix.length() - 1) : prefix + name;
    }
  }

  /**
   * One element of a list, such as {@code entries{address=192.0.2.0/24 metric=2}}. With {@code !}
   * before it, the list has no such element.
   */
  record Element(String name, boolean absent, List<Condition> conditions) implements Term {
    @Override
    public String toString() {
      return conditions.stream()
          .map(Condition::toString)
          .collect(Collectors.joining(" ", (absent ? "!" : "") + name + "{", "}"));
    }
  }
}
