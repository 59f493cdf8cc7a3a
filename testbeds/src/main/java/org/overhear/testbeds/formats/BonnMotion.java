package org.overhear.testbeds.formats;

import java.util.ArrayList;
import java.util.List;
import org.overhear.core.spec.Topology;
import org.overhear.core.spec.Track;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Place;

/**
 * BonnMotion's own format: a line for each node, with {@code t x y} or {@code t x y z} repeated.
 */
final class BonnMotion implements MovementFile.Dialect {
  private static final int FLAT = 3;
  private static final int WITH_HEIGHT = 4;

  private final List<double[]> rows = new ArrayList<>();
  private final List<Place> places = new ArrayList<>();
  private final boolean markedThreeDimensional;
  private final Omissions omissions;
  private long numbers;

  BonnMotion(boolean markedThreeDimensional, Omissions omissions) {
    this.markedThreeDimensional = markedThreeDimensional;
    this.omissions = omissions;
  }

  @Override
  public void line(List<String> words, Place place) {
    numbers += words.size();
    Limits.check(numbers / FLAT, Limits.WAYPOINTS, "waypoints", place);
    Limits.check(rows.size() + 1L, Limits.NODES, "nodes", place);
    rows.add(words.stream().mapToDouble(word -> Numbers.parse(word, place)).toArray());
    places.add(place);
  }

  @Override
  public Layout layout() {
    // The "dim" in the .params file is no guide: it says 3 for files that have no heights.
    boolean heights = markedThreeDimensional || (!allFit(FLAT) && allFit(WITH_HEIGHT));
    if (!heights && allFit(WITH_HEIGHT)) {
      omissions.add(
          "files read as t x y, having no #3D line, though t x y z fits too", places.get(0));
    }
    List<String> names = new ArrayList<>();
    List<Track> tracks = new ArrayList<>();
    for (int node = 0; node < rows.size(); node++) {
      names.add(Integer.toString(node));
      tracks.add(track(rows.get(node), heights ? WITH_HEIGHT : FLAT, places.get(node)));
    }
    return new Layout(names, new Topology.Placed(tracks));
  }

  private boolean allFit(int width) {
    return rows.stream().allMatch(row -> fits(row, width));
  }

  private static boolean fits(double[] row, int width) {
    for (int i = width; i < row.length; i += width) {
      if (row[i] < row[i - width]) {
        return false;
      }
    }
    return row.length % width == 0;
  }

  private Track track(double[] row, int width, Place place) {
    if (!fits(row, width)) {
      throw place.bad(
          "these %d numbers are not waypoints of %d numbers each, in order of time. Write time, x and y for each."
              .formatted(row.length, width));
    }
    Track.Builder track = new Track.Builder();
    for (int i = 0; i < row.length; i += width) {
      track.add(
          Numbers.nanos(row[i], place),
          Numbers.metres(row[i + 1], place),
          Numbers.metres(row[i + 2], place));
      if (width == WITH_HEIGHT && row[i + FLAT] != 0) {
        omissions.add(HEIGHTS, place);
      }
    }
    return track.build();
  }
}
