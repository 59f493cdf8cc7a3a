package org.overhear.core.spec;

import java.util.List;

/** Who can hear whom. */
public sealed interface Topology {
  /** Nodes in a plane, linked while they are in range. There is a track for each node. */
  record Placed(List<Track> tracks) implements Topology {}

  /** Nodes linked by edges. No edge is a loop, and no pair has two. */
  record Graph(List<Edge> edges) implements Topology {}

  /** A link in both directions, with the cost that a routing protocol may use. */
  record Edge(int one, int other, double cost) {}
}
