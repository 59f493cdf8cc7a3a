package org.overhear.core.radio;

import org.overhear.core.spec.Track;

/** Follows a track forwards in time, remembering the leg that it is on. */
final class Mover {
  private final Track track;
  private long legStart;
  private long legEnd = Long.MIN_VALUE;
  private double startX;
  private double startY;
  private double xPerNano;
  private double yPerNano;

  Mover(Track track) {
    this.track = track;
  }

  double distanceTo(double otherX, double otherY, long now) {
    double dx = x(now) - otherX;
    double dy = y(now) - otherY;
    return Math.sqrt(dx * dx + dy * dy);
  }

  double x(long now) {
    if (now >= legEnd) {
      findLeg(now);
    }
    return startX + xPerNano * (now - legStart);
  }

  double y(long now) {
    if (now >= legEnd) {
      findLeg(now);
    }
    return startY + yPerNano * (now - legStart);
  }

  private void findLeg(long now) {
    int from = track.waypointAt(now);
    int origin = Math.max(from, 0);
    boolean last = from == track.waypoints() - 1;
    boolean resting = from < 0 || last;
    legStart = track.timeOf(origin);
    legEnd = last ? Long.MAX_VALUE : track.timeOf(from + 1);
    startX = track.xOf(origin);
    startY = track.yOf(origin);
    xPerNano = resting ? 0 : (track.xOf(from + 1) - startX) / (legEnd - legStart);
    yPerNano = resting ? 0 : (track.yOf(from + 1) - startY) / (legEnd - legStart);
  }
}
