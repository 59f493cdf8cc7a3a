package org.overhear.testbeds.scenario;

import java.util.List;
import org.overhear.core.time.RandomStream;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Quantity;
import org.overhear.testbeds.input.Value;

/** One value, or {@code [least, most]} to draw from uniformly. */
record Range(double least, double most) {
  static final Range ZERO = new Range(0, 0);

  static Range read(Value value, Quantity kind, double limit) {
    List<Value> ends = value.isList() ? value.pair("[least, most]") : List.of(value, value);
    double least = ends.get(0).quantity(kind, 0, limit);
    return new Range(least, ends.get(1).quantity(kind, least, limit));
  }

  static Range ofTimes(Value value) {
    return read(value, Quantity.TIME, (double) Limits.NANOSECONDS);
  }

  double draw(RandomStream random) {
    return random.nextDouble(least, most);
  }
}
