package org.overhear.wire.aodv.defence;

import org.overhear.wire.Bytes;

/**
 * A node's Data Routing Information about one neighbour. In a byte, From is 2 and Through is 1.
 *
 * @param from whether it has routed data that came from the neighbour
 * @param through whether it has routed data through the neighbour
 */
public record DriEntry(boolean from, boolean through) {
  public static final DriEntry NONE = new DriEntry(false, false);

  static DriEntry decode(Bytes in, int at) {
    int bits = Fields.atMost(3, in, at, "a DRI entry");
    return new DriEntry((bits & 2) != 0, (bits & 1) != 0);
  }

  int bits() {
    return (from ? 2 : 0) | (through ? 1 : 0);
  }
}
