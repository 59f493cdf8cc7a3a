package org.overhear.testbeds.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.overhear.core.spec.Topology;
import org.overhear.core.spec.Track;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Words;

/**
 * Movement in ns-2's syntax, in any order of lines.
 *
 * <pre>
 * $node_(0) set X_ 150.0
 * $ns_ at 2.5 "$node_(0) setdest 300.0 40.0 12.0"
 * $ns_ at 4.0 "$node_(0) setdest 300.0 40.0 25.0 12.0"   ;# with a height
 * $ns_ at 9.0 "$node_(0) set X_ 10.0"
 * </pre>
 */
final class Ns2Movement implements MovementFile.Dialect {
  /** Commands without a time come before those at time 0. */
  private static final long BEFORE_START = -1;

  private static final List<String> MOVES = List.of("setdest", "setdest3d");
  private static final List<String> AXES = List.of("X_", "Y_", "Z_");

  /** BonnMotion's disaster-area export ends each move with one of these. */
  private static final List<Double> STATUSES = List.of(0.0, 1.0, 2.0);

  private final Map<String, Itinerary> nodes = new LinkedHashMap<>();
  private final Omissions omissions;
  private int orders;
  private @Nullable Place firstOfFourNumbers;

  /** Whether anything shows that a move of four numbers is X Y Z SPEED, not X Y SPEED STATUS. */
  private boolean spatial;

  Ns2Movement(Omissions omissions) {
    this.omissions = omissions;
  }

  @Override
  public void line(List<String> words, Place place) {
    if (words.size() > 3 && words.get(1).equals("at")) {
      long time = Numbers.nanos(Numbers.parse(words.get(2), place), place);
      command(time, words.subList(3, words.size()), place);
    } else if (!isSetUp(words)) {
      command(BEFORE_START, words, place);
    }
  }

  private static boolean isSetUp(List<String> words) {
    return (words.size() == 4 && words.get(0).equals("set") && words.get(1).startsWith("god"))
        || (words.size() == 3 && words.get(1).equals("random-motion") && words.get(2).equals("0"))
        || (words.size() == 4 && words.get(1).equals("initial_node_pos"))
        || (words.size() == 5 && words.get(1).equals("RoutingAgent"))
        || (words.size() == 5 && words.get(1).equals("set-dist"));
  }

  private void command(long time, List<String> words, Place place) {
    Limits.check(++orders, Limits.WAYPOINTS, "positions and moves", place);
    if ((words.size() == 5 || words.size() == 6) && MOVES.contains(words.get(1))) {
      head(Math.max(time, 0), words, place);
    } else if (words.size() == 4 && words.get(1).equals("set") && AXES.contains(words.get(2))) {
      jump(time, words, place);
    } else if (words.size() == 2 && words.get(0).equals("$RoutingAgent")) {
      omissions.add("orders to switch routing off or on left out", place);
    } else if (!isSetUp(words)) {
      throw place.bad(
          Words.quote(String.join(" ", words))
              + " is not movement, and Tcl is never executed. Write $node_(N) set X_ VALUE, or"
              + " $ns_ at TIME \"$node_(N) setdest X Y SPEED\", or remove the line.");
    }
  }

  private void head(long time, List<String> words, Place place) {
    String written = words.get(words.size() - 1);
    double speed = Numbers.parse(written, place);
    if (speed < 0) {
      throw place.bad("the speed " + written + " is negative. Use 0 or more metres a second.");
    }
    double z = Double.NaN;
    if (words.size() == 6) {
      z = metres(words.get(4), place);
      firstOfFourNumbers = Objects.requireNonNullElse(firstOfFourNumbers, place);
      spatial |= !words.get(1).equals("setdest") || z < 0 || !STATUSES.contains(speed);
    }
    node(words, place)
        .head(time, metres(words.get(2), place), metres(words.get(3), place), z, speed);
  }

  private void jump(long time, List<String> words, Place place) {
    String axis = words.get(2);
    node(words, place)
        .jump(
            time,
            axis.equals("X_") ? metres(words.get(3), place) : Double.NaN,
            axis.equals("Y_") ? metres(words.get(3), place) : Double.NaN,
            axis.equals("Z_") ? height(words.get(3), place) : Double.NaN);
  }

  private double height(String word, Place place) {
    spatial = true;
    double height = metres(word, place);
    if (height != 0) {
      omissions.add(HEIGHTS, place);
    }
    return height;
  }

  private static double metres(String word, Place place) {
    return Numbers.metres(Numbers.parse(word, place), place);
  }

  private Itinerary node(List<String> words, Place place) {
    String name = Words.tidy(Tcl.node(words.get(0), place));
    Itinerary node = nodes.get(name);
    if (node == null) {
      if (name.contains("\uFFFD")) {
        throw place.bad("this node's name is not UTF-8. Save the file as UTF-8.");
      }
      Limits.check(nodes.size() + 1L, Limits.NODES, "nodes", place);
      node = new Itinerary(name, place);
      nodes.put(name, node);
    }
    return node;
  }

  @Override
  public Layout layout() {
    if (firstOfFourNumbers != null && spatial) {
      omissions.add(HEIGHTS, firstOfFourNumbers);
    } else if (firstOfFourNumbers != null) {
      omissions.add(
          "files whose moves were read as X Y SPEED STATUS, as no Z_ is set", firstOfFourNumbers);
      nodes.values().forEach(Itinerary::takeHeightsForSpeeds);
    }
    List<String> names = Layout.numbered(nodes.keySet());
    List<Track> tracks = new ArrayList<>();
    for (String name : names) {
      tracks.add(Objects.requireNonNull(nodes.remove(name)).track());
    }
    return new Layout(names, new Topology.Placed(tracks));
  }
}
