package org.overhear.core.radio;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.overhear.core.spec.Track;

/**
 * Neighbours by distance, exact at every instant. Two caches make that cheap, and both rest on the
 * top speed at which two nodes can close. A node's candidates, from the grid, hold until someone
 * could have crossed the margin round its reach. Its neighbours hold until a candidate could have
 * crossed the edge.
 */
final class Plane implements Neighbourhood {
  private static final double MARGIN = 0.15;
  private static final double ROUNDING_METRES = 1e-6;
  private static final int[] NOBODY = {};

  private final Mover[] movers;
  private final double reach;
  private final Grid grid;
  private final TreeSet<Long> jumps = new TreeSet<>();
  private final int[][] candidates;
  private final long[] candidatesUntil;
  private final int[][] neighbours;
  private final long[] neighboursUntil;
  private final int[] found;
  private double closingPerNano;
  private long gridUntil;

  Plane(List<Track> tracks, double reach) {
    int nodes = tracks.size();
    this.reach = reach;
    movers = tracks.stream().map(Mover::new).toArray(Mover[]::new);
    grid = new Grid(nodes, reach * (1 + MARGIN));
    candidates = new int[nodes][];
    candidatesUntil = new long[nodes];
    neighbours = new int[nodes][];
    Arrays.fill(neighbours, NOBODY);
    neighboursUntil = new long[nodes];
    found = new int[nodes];
    tracks.forEach(this::measure);
  }

  private void measure(Track track) {
    for (int to = 1; to < track.waypoints(); to++) {
      double dx = track.xOf(to) - track.xOf(to - 1);
      double dy = track.yOf(to) - track.yOf(to - 1);
      double metres = Math.sqrt(dx * dx + dy * dy);
      long nanos = track.timeOf(to) - track.timeOf(to - 1);
      if (nanos > 0) {
        closingPerNano = Math.max(closingPerNano, 2 * metres / nanos);
      } else if (metres > 0) {
        jumps.add(track.timeOf(to));
      }
    }
  }

  double distance(int one, int other, long now) {
    return movers[one].distanceTo(movers[other].x(now), movers[other].y(now), now);
  }

  @Override
  public int[] of(int node, long now) {
    if (now >= neighboursUntil[node]) {
      findNeighbours(node, now);
    }
    return neighbours[node];
  }

  private void findNeighbours(int node, long now) {
    int count = 0;
    double nearestToEdge = Double.MAX_VALUE;
    double x = movers[node].x(now);
    double y = movers[node].y(now);
    for (int other : candidatesOf(node, now)) {
      double beyond = movers[other].distanceTo(x, y, now) - reach;
      found[count] = other;
      count += beyond <= 0 ? 1 : 0;
      nearestToEdge = Math.min(nearestToEdge, Math.abs(beyond));
    }
    if (!Arrays.equals(found, 0, count, neighbours[node], 0, neighbours[node].length)) {
      neighbours[node] = Arrays.copyOf(found, count);
    }
    neighboursUntil[node] = Math.min(gridUntil, earliestToClose(nearestToEdge, now));
  }

  private int[] candidatesOf(int node, long now) {
    if (now >= gridUntil) {
      grid.snapshot(movers, now);
      Long jump = jumps.higher(now);
      gridUntil =
          Math.min(jump == null ? Long.MAX_VALUE : jump, earliestToClose(reach * MARGIN, now));
    }
    if (now >= candidatesUntil[node]) {
      candidates[node] = grid.near(node);
      candidatesUntil[node] = gridUntil;
    }
    return candidates[node];
  }

  private long earliestToClose(double metres, long now) {
    if (closingPerNano == 0) {
      return Long.MAX_VALUE;
    }
    return now + (long) Math.max(1, Math.min((metres - ROUNDING_METRES) / closingPerNano, 0x1p61));
  }
}
