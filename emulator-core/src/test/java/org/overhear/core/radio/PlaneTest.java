package org.overhear.core.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.overhear.core.spec.Track;
import org.overhear.core.time.RandomStream;

class PlaneTest {
  private static final long SECOND = 1_000_000_000;

  @Property(tries = 15, seed = "2")
  void cachedNeighboursEqualAScanOfAllNodes(@ForAll long seed) {
    RandomGenerator random = new RandomStream(seed, "tracks");
    List<Track> tracks = new ArrayList<>();
    for (int node = 0; node < 40; node++) {
      Track.Builder track = new Track.Builder();
      long time = random.nextLong(20 * SECOND);
      for (int leg = 0; leg < 4; leg++) {
        track.add(time, random.nextDouble(-500, 500), random.nextDouble(-500, 500));
        boolean jumps = random.nextInt(20) == 0;
        time += jumps ? 0 : random.nextLong(20 * SECOND, 40 * SECOND);
      }
      tracks.add(track.build());
    }
    Plane plane = new Plane(tracks, 250);

    for (long time = 0; time < 150 * SECOND; time += random.nextLong(SECOND / 20)) {
      int node = random.nextInt(8);
      assertThat(plane.of(node, time)).isEqualTo(scan(tracks, node, time));
    }
  }

  private static int[] scan(List<Track> tracks, int node, long time) {
    Track own = tracks.get(node);
    return IntStream.range(0, tracks.size())
        .filter(other -> other != node)
        .filter(
            other ->
                Math.hypot(
                        tracks.get(other).x(time) - own.x(time),
                        tracks.get(other).y(time) - own.y(time))
                    <= 250)
        .toArray();
  }

  @Test
  void theRangeItselfIsInRange() {
    Plane plane =
        new Plane(List.of(Track.fixed(0, 0), Track.fixed(150, 200), Track.fixed(-250.001, 0)), 250);

    assertThat(plane.of(0, 0)).containsExactly(1);
  }
}
