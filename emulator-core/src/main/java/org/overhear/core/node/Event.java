package org.overhear.core.node;

import org.overhear.wire.Address;

/** Something a node reports to the experiment. A protocol may define more kinds. */
public interface Event {
  /** The reporting node holds another to be malicious. */
  record Accusation(Address accused, String reason) implements Event {}

  /** The reporting node no longer routes over the link between two nodes. */
  record LinkExcluded(Address one, Address other) implements Event {}

  /** Adds to the named counter in the result's {@code counters}. */
  record Count(String name, long amount) implements Event {}

  /** Adds a sample to the named histogram in the result's {@code timings}. */
  record Timing(String name, long nanos) implements Event {}
}
