package org.overhear.wire.layout;

/** How a field's bytes read. */
public enum Format {
  /** Unsigned and big-endian, of up to 8 bytes. */
  NUMBER,
  LITTLE_ENDIAN,
  ADDRESS,
  MAC,
  BYTES,
  /** Named parts. */
  GROUP,
  /** Numbered parts. */
  LIST;

  public boolean isNumber() {
    return this == NUMBER || this == LITTLE_ENDIAN;
  }

  public boolean hasParts() {
    return this == GROUP || this == LIST;
  }
}
