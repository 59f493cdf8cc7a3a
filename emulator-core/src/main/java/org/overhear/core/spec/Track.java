package org.overhear.core.spec;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * Where a node is, in metres: straight lines at constant speed between waypoints. It rests before
 * the first and after the last. Two waypoints at one time are a jump.
 */
public final class Track {
  private final long[] times;
  private final double[] xs;
  private final double[] ys;

  private Track(long[] times, double[] xs, double[] ys) {
    this.times = times;
    this.xs = xs;
    this.ys = ys;
  }

  public static Track fixed(double x, double y) {
    return new Builder().add(0, x, y).build();
  }

  public int waypoints() {
    return times.length;
  }

  public long timeOf(int waypoint) {
    return times[waypoint];
  }

  public double xOf(int waypoint) {
    return xs[waypoint];
  }

  public double yOf(int waypoint) {
    return ys[waypoint];
  }

  public double x(long time) {
    return interpolate(xs, time);
  }

  public double y(long time) {
    return interpolate(ys, time);
  }

  /** The last waypoint at or before {@code time}, or -1. */
  public int waypointAt(long time) {
    int found = Arrays.binarySearch(times, time);
    if (found < 0) {
      return -found - 2;
    }
    while (found + 1 < times.length && times[found + 1] == time) {
      found++;
    }
    return found;
  }

  private double interpolate(double[] values, long time) {
    int from = waypointAt(time);
    if (from < 0 || from == times.length - 1) {
      return values[Math.max(from, 0)];
    }
    double perNano = (values[from + 1] - values[from]) / (times[from + 1] - times[from]);
    return values[from] + perNano * (time - times[from]);
  }

  /** Collects at least one waypoint, in order of time. */
  public static final class Builder {
    private final LongStream.Builder times = LongStream.builder();
    private final DoubleStream.Builder xs = DoubleStream.builder();
    private final DoubleStream.Builder ys = DoubleStream.builder();
    private long latest = Long.MIN_VALUE;

    public Builder add(long time, double x, double y) {
      if (time < latest) {
        throw new IllegalArgumentException("waypoints must be in order of time");
      }
      latest = time;
      times.add(time);
      xs.add(x);
      ys.add(y);
      return this;
    }

    public Track build() {
      return new Track(times.build().toArray(), xs.build().toArray(), ys.build().toArray());
    }
  }
}
