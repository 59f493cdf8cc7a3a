package org.overhear.core.radio;

import java.util.Arrays;

/**
 * A snapshot of positions, hashed by square cells so that nearby nodes are found without a scan.
 */
final class Grid {
  private static final int NONE = -1;

  private final double radius;
  private final double[] xs;
  private final double[] ys;
  private final long[] cells;
  private final int[] firstInBucket;
  private final int[] nextInBucket;
  private final int[] found;

  Grid(int nodes, double radius) {
    this.radius = radius;
    xs = new double[nodes];
    ys = new double[nodes];
    cells = new long[nodes];
    firstInBucket = new int[Integer.highestOneBit(Math.max(nodes, 1)) * 2];
    nextInBucket = new int[nodes];
    found = new int[nodes];
  }

  void snapshot(Mover[] movers, long now) {
    Arrays.fill(firstInBucket, NONE);
    for (int node = 0; node < movers.length; node++) {
      xs[node] = movers[node].x(now);
      ys[node] = movers[node].y(now);
      cells[node] = cell(node, 0, 0);
      int bucket = bucket(cells[node]);
      nextInBucket[node] = firstInBucket[bucket];
      firstInBucket[bucket] = node;
    }
  }

  /** The other nodes that were within the radius at the snapshot, in ascending order. */
  int[] near(int node) {
    int count = 0;
    for (int around = 0; around < 9; around++) {
      long cell = cell(node, around % 3 - 1, around / 3 - 1);
      for (int other = firstInBucket[bucket(cell)]; other != NONE; other = nextInBucket[other]) {
        double dx = xs[other] - xs[node];
        double dy = ys[other] - ys[node];
        if (cells[other] == cell && other != node && dx * dx + dy * dy <= radius * radius) {
          found[count++] = other;
        }
      }
    }
    Arrays.sort(found, 0, count);
    return Arrays.copyOf(found, count);
  }

  private long cell(int node, int right, int up) {
    long column = (long) Math.floor(xs[node] / radius) + right;
    long row = (long) Math.floor(ys[node] / radius) + up;
    return (column << 32) | (row & 0xFFFF_FFFFL);
  }

  private int bucket(long cell) {
    return (int) ((cell * 0x9E37_79B9_7F4A_7C15L) >>> 40) & (firstInBucket.length - 1);
  }
}
