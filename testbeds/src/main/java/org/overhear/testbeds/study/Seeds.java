package org.overhear.testbeds.study;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.input.Words;

/** Reads seeds written as {@code 1..30}, {@code 7} or {@code 1..5,9}. */
final class Seeds {
  private static final Pattern RANGE =
      Pattern.compile("\\s*(\\d{1,18})\\s*(?:\\.\\.\\s*(\\d{1,18})\\s*)?");

  private Seeds() {}

  /** A seed that is named twice counts once, or it would narrow the intervals for nothing. */
  static List<Long> read(Value value) {
    Set<Long> seeds = new LinkedHashSet<>();
    for (Value item : value.items()) {
      for (String part : item.text().split(",", -1)) {
        Matcher range = RANGE.matcher(part);
        if (!range.matches()) {
          throw item.bad(
              Words.quote(part) + " is not a seed or a range. Write, for example, 1..30 or 1,2,7.");
        }
        long first = Long.parseLong(range.group(1));
        long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
        if (last < first) {
          throw item.bad("the range runs backwards. Write " + last + ".." + first + ".");
        }
        Limits.check(seeds.size() + last - first + 1, Study.MOST_RUNS, "runs", item.place());
        LongStream.rangeClosed(first, last).forEach(seeds::add);
      }
    }
    if (seeds.isEmpty()) {
      throw value.bad("there are no seeds. Write, for example, 1..30.");
    }
    return List.copyOf(seeds);
  }
}
