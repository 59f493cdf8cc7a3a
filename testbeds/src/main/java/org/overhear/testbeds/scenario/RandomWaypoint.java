package org.overhear.testbeds.scenario;

import java.util.ArrayList;
import java.util.List;
import org.overhear.core.spec.Topology;
import org.overhear.core.spec.Track;
import org.overhear.core.time.RandomStream;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Value;

/**
 * Each node heads for a uniformly drawn point, pauses there and draws again. It has its own stream,
 * so a longer run or more nodes leave its movement as it was.
 */
record RandomWaypoint(double width, double height, Range speed, Range pause) {
  Topology generate(int nodes, long seed, long duration, Value written) {
    List<Track> tracks = new ArrayList<>();
    int room = Limits.WAYPOINTS;
    for (int node = 0; node < nodes; node++) {
      Track track = track(new RandomStream(seed, "movement", node), duration, room);
      room -= track.waypoints();
      if (room < 0) {
        throw written.bad(
            "needs more than the limit of "
                + Limits.WAYPOINTS
                + " waypoints. Use fewer or slower nodes, a larger area or a shorter run.");
      }
      tracks.add(track);
    }
    return new Topology.Placed(tracks);
  }

  private Track track(RandomStream random, long duration, int room) {
    double x = random.nextDouble(width);
    double y = random.nextDouble(height);
    Track.Builder track = new Track.Builder().add(0, x, y);
    long now = 0;
    int waypoints = 1;
    while (now < duration && speed.most() > 0 && waypoints <= room) {
      double dx = random.nextDouble(width) - x;
      double dy = random.nextDouble(height) - y;
      double nanos =
          Math.max(
              1,
              Math.sqrt(dx * dx + dy * dy) / Math.max(speed.draw(random), Double.MIN_NORMAL) * 1e9);
      // A crawl is cut off once it has outlasted any run.
      double travelled = Math.min(nanos, (double) Limits.NANOSECONDS);
      x += dx * (travelled / nanos);
      y += dy * (travelled / nanos);
      now += Math.round(travelled);
      track.add(now, x, y);
      waypoints++;
      long rest = Math.round(pause.draw(random));
      if (rest > 0) {
        now += rest;
        track.add(now, x, y);
        waypoints++;
      }
    }
    return track.build();
  }
}
