package org.overhear.wire.aodv;

/** A destination sequence number, which wraps at 2^32. */
public record SequenceNumber(int value) {
  public static final SequenceNumber ZERO = new SequenceNumber(0);

  /** RFC 3561 §6.1. Subtracting first keeps a counter that has just wrapped the newer one. */
  public boolean isNewerThan(SequenceNumber other) {
    return value - other.value > 0;
  }

  public SequenceNumber plus(int steps) {
    return new SequenceNumber(value + steps);
  }

  /** The newer of the two. */
  public SequenceNumber max(SequenceNumber other) {
    return other.isNewerThan(this) ? other : this;
  }

  @Override
  public String toString() {
    return Integer.toUnsignedString(value);
  }
}
