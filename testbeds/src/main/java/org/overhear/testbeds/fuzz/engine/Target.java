package org.overhear.testbeds.fuzz.engine;

import java.util.List;
import java.util.Optional;
import org.overhear.wire.Bytes;

/** Something that is fuzzed, with its own random stream. One thread runs it. */
public interface Target {
  String name();

  /** Tries some milliseconds' worth of inputs, and stops at a fault, which it minimises. */
  Optional<Finding> round(Pulse pulse);

  /** The input under way as a finding, for the thread that sees that it does not end. */
  Finding stuck(String problem);

  /** Inputs so far that were each treated in another way. */
  default List<Bytes> corpus() {
    return List.of();
  }
}
