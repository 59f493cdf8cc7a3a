package org.overhear.testbeds.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.overhear.core.spec.Track;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Words;

/** One node's orders from an ns-2 file. Each takes over from wherever the node then is. */
final class Itinerary {
  private final String name;
  private final Place firstMention;
  private final List<Order> orders = new ArrayList<>();
  private final Track.Builder track = new Track.Builder();
  private long now;
  private double x = Double.NaN;
  private double y = Double.NaN;

  /** Left out of the track, but a climb takes time. */
  private double z;

  private boolean climbs;

  /** A jump has infinite speed, and a coordinate that is left alone is NaN. */
  private record Order(long time, double x, double y, double z, double speed)
      implements Comparable<Order> {
    boolean isJump() {
      return Double.isInfinite(speed);
    }

    @Override
    public int compareTo(Order other) {
      return Long.compare(time, other.time);
    }
  }

  Itinerary(String name, Place firstMention) {
    this.name = name;
    this.firstMention = firstMention;
  }

  void head(long time, double toX, double toY, double toZ, double speed) {
    climbs |= !Double.isNaN(toZ);
    orders.add(new Order(time, toX, toY, toZ, speed));
  }

  void jump(long time, double toX, double toY, double toZ) {
    orders.add(new Order(time, toX, toY, toZ, Double.POSITIVE_INFINITY));
  }

  /** For moves whose third number turns out to be the speed. */
  void takeHeightsForSpeeds() {
    orders.replaceAll(
        order ->
            Double.isNaN(order.z())
                ? order
                : new Order(order.time(), order.x(), order.y(), Double.NaN, order.z()));
  }

  Track track() {
    if (!climbs) {
      orders.removeIf(order -> !Double.isNaN(order.z())); // They would interrupt a level move.
    }
    Collections.sort(orders);
    int next = 0;
    while (next < orders.size()
        && orders.get(next).isJump()
        && (orders.get(next).time() <= 0 || Double.isNaN(x + y))) {
      moveTo(orders.get(next++));
    }
    if (Double.isNaN(x + y)) {
      throw firstMention.bad(
          "node %s has no starting position. Add $node_(%s) set X_ and set Y_ lines."
              .formatted(Words.quote(name), Words.printable(name)));
    }
    track.add(0, x, y);
    for (; next < orders.size(); next++) {
      follow(
          orders.get(next),
          next + 1 < orders.size() ? orders.get(next + 1).time() : Limits.NANOSECONDS);
    }
    return track.build();
  }

  private void moveTo(Order order) {
    x = Double.isNaN(order.x()) ? x : order.x();
    y = Double.isNaN(order.y()) ? y : order.y();
    z = Double.isNaN(order.z()) ? z : order.z();
  }

  private void follow(Order order, long interrupted) {
    if (order.speed() == 0) {
      return;
    }
    if (order.time() > now) {
      now = order.time();
      track.add(now, x, y);
    }
    double dx = order.x() - x;
    double dy = order.y() - y;
    double dz = Double.isNaN(order.z()) ? 0 : order.z() - z;
    double nanos =
        order.isJump() ? 0 : Math.sqrt(dx * dx + dy * dy + dz * dz) / order.speed() * 1e9;
    long available = interrupted - now;
    if (nanos <= (double) available) {
      moveTo(order);
      now += Math.min(Math.round(nanos), available);
    } else {
      x += dx * ((double) available / nanos);
      y += dy * ((double) available / nanos);
      z += dz * ((double) available / nanos);
      now = interrupted;
    }
    track.add(now, x, y);
  }
}
