package org.overhear.core.radio;

/** The nodes within reach of a node. Time never runs backwards between calls. */
interface Neighbourhood {
  /** Their numbers in ascending order. The array is shared and never changes. */
  int[] of(int node, long now);
}
