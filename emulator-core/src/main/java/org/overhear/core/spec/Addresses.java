package org.overhear.core.spec;

import org.overhear.wire.Address;

/** The address plan: node 0 is 10.0.0.1, and the rest follow. */
public final class Addresses {
  private static final int FIRST = 0x0A00_0001;

  private Addresses() {}

  public static Address of(int node) {
    return new Address(FIRST + node);
  }

  /** The number of the node with this address, or -1 if none of {@code count} nodes has it. */
  public static int node(Address address, int count) {
    int node = address.bits() - FIRST;
    return node >= 0 && node < count ? node : -1;
  }
}
