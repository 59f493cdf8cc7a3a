package org.overhear.testbeds.overhead;

import java.util.List;
import java.util.stream.IntStream;
import org.overhear.core.spec.Topology.Edge;

/** A small network that isolates one thing on which a cost depends. */
record Shape(int nodes, List<Edge> edges) {
  /** One node with this many neighbours, which do not hear each other. */
  static Shape star(int neighbours) {
    return new Shape(
        neighbours + 1,
        IntStream.rangeClosed(1, neighbours).mapToObj(leaf -> new Edge(0, leaf, 1)).toList());
  }

  static Shape chain(int hops) {
    return new Shape(
        hops + 1, IntStream.range(0, hops).mapToObj(node -> new Edge(node, node + 1, 1)).toList());
  }

  /** Node 2 is on the shorter of two paths from the first node to the last. */
  static Shape twoPaths() {
    int[] ends = {0, 1, 1, 2, 2, 3, 3, 7, 1, 4, 4, 2, 4, 5, 5, 6, 6, 7};
    return new Shape(
        8,
        IntStream.range(0, ends.length / 2)
            .mapToObj(edge -> new Edge(ends[2 * edge], ends[2 * edge + 1], 1))
            .toList());
  }

  List<String> names() {
    return IntStream.range(0, nodes).mapToObj(Integer::toString).toList();
  }
}
