package org.overhear.testbeds.formats;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.overhear.core.spec.Topology;

/** A topology and the names of its nodes, by number. */
public record Layout(List<String> names, Topology topology) {
  /** Names in the order of their numbers: by value if all are numerals, and else as they came. */
  static List<String> numbered(Collection<String> names) {
    boolean numerals = names.stream().allMatch(Layout::isNumeral);
    return numerals
        ? names.stream().sorted(Comparator.comparing(BigInteger::new)).toList()
        : List.copyOf(names);
  }

  static boolean isNumeral(String name) {
    return !name.isEmpty()
        && name.length() < 40
        && name.chars().allMatch(c -> c >= '0' && c <= '9');
  }
}
