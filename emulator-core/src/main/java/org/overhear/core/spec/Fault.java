package org.overhear.core.spec;

/** A link or node failing, or returning, at a set time. */
public sealed interface Fault {
  long at();

  /** Cuts the link between two nodes, or undoes the cut. */
  record Link(long at, int one, int other, boolean up) implements Fault {}

  /** Switches a node off, or on again with its memory lost. */
  record Power(long at, int node, boolean up) implements Fault {}
}
