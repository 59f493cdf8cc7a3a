package org.overhear.testbeds.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Quantity;

/** An axis's labels as numbers in one unit, which is empty for plain numbers. */
record Scale(String unit, List<Double> numbers) {
  private static final Pattern QUANTITY =
      Pattern.compile("(-?\\d*\\.?\\d+(?:[eE]-?\\d+)?) ?([A-Za-z%/µ]*)");

  /** Empty unless all measure the same thing. Mixed units are converted to the first. */
  static Optional<Scale> of(List<String> labels) {
    List<Matcher> parts = labels.stream().map(QUANTITY::matcher).filter(Matcher::matches).toList();
    List<String> units =
        parts.stream()
            .filter(part -> !part.group().equals("0"))
            .map(part -> part.group(2))
            .distinct()
            .toList();
    if (parts.size() < labels.size() || units.isEmpty()) {
      return Optional.empty();
    }
    String unit = units.get(0);
    if (units.size() == 1) {
      return Optional.of(
          new Scale(unit, parts.stream().map(part -> Double.valueOf(part.group(1))).toList()));
    }
    return Stream.of(Quantity.values())
        .flatMap(kind -> converted(labels, kind, unit).stream())
        .findFirst();
  }

  private static Optional<Scale> converted(List<String> labels, Quantity kind, String unit) {
    try {
      BigDecimal one = kind.parse("1" + unit);
      return Optional.of(
          new Scale(
              unit,
              labels.stream()
                  .map(label -> kind.parse(label).divide(one, MathContext.DECIMAL64).doubleValue())
                  .toList()));
    } catch (BadInput ofAnotherKind) {
      return Optional.empty();
    }
  }
}
