package org.overhear.crypto;

/** Whether public-key operations and encryption are computed or imitated. */
public enum Mode {
  REAL,
  /** A keyed hash stands in, with the same lengths and virtual costs. Forgeries still fail. */
  FAST
}
