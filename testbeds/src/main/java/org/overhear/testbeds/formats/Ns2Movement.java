package org.overhear.testbeds.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
 * $ns_ at 9.0 "$node_(0) set X_ 10.0"
 * </pre>
 */
final class Ns2Movement implements MovementFile.Dialect {
  /** Commands without a time come before those at time 0. */
  private static final long BEFORE_START = -1;

  private final Map<String, Itinerary> nodes = new LinkedHashMap<>();
  private final Omissions omissions;
  private int orders;

  Ns2Movement(Omissions omissions) {
    this.omissions = omissions;
  }

  @Override
  public void line(List<String> words, Place place) {
    if (words.size() > 3 && words.get(1).equals("at")) {
      long time = Tokens.nanos(Tokens.number(words.get(2), place), place);
      command(time, words.subList(3, words.size()), place);
    } else if (!isSetUp(words)) {
      command(BEFORE_START, words, place);
    }
  }

  private static boolean isSetUp(List<String> words) {
    return (words.size() == 4 && words.get(0).equals("set") && words.get(1).startsWith("god"))
        || (words.size() == 3 && words.get(1).equals("random-motion") && words.get(2).equals("0"))
        || (words.size() == 5 && words.get(1).equals("set-dist"));
  }

  private void command(long time, List<String> words, Place place) {
    Limits.check(++orders, Limits.WAYPOINTS, "positions and moves", place);
    if (words.size() == 5 && words.get(1).equals("setdest")) {
      double speed = Tokens.number(words.get(4), place);
      if (speed < 0) {
        throw place.bad(
            "the speed " + words.get(4) + " is negative. Use 0 or more metres a second.");
      }
      node(words, place)
          .head(Math.max(time, 0), metres(words.get(2), place), metres(words.get(3), place), speed);
    } else if (words.size() == 4 && words.get(1).equals("set") && isAxis(words.get(2))) {
      Itinerary node = node(words, place);
      double value = metres(words.get(3), place);
      if (words.get(2).equals("X_")) {
        node.jump(time, value, Double.NaN);
      } else if (words.get(2).equals("Y_")) {
        node.jump(time, Double.NaN, value);
      } else if (value != 0) {
        omissions.add(HEIGHTS, place);
      }
    } else if (!isSetUp(words)) {
      throw place.bad(
          Words.quote(String.join(" ", words))
              + " is not movement, and Tcl is never executed. Write $node_(N) set X_ VALUE, or"
              + " $ns_ at TIME \"$node_(N) setdest X Y SPEED\", or remove the line.");
    }
  }

  private static boolean isAxis(String word) {
    return word.equals("X_") || word.equals("Y_") || word.equals("Z_");
  }

  private static double metres(String word, Place place) {
    return Tokens.metres(Tokens.number(word, place), place);
  }

  private Itinerary node(List<String> words, Place place) {
    String name = Tokens.node(words.get(0), place);
    Itinerary node = nodes.get(name);
    if (node == null) {
      Limits.check(nodes.size() + 1L, Limits.NODES, "nodes", place);
      node = new Itinerary(name, place);
      nodes.put(name, node);
    }
    return node;
  }

  @Override
  public Layout layout() {
    List<String> names = Layout.numbered(nodes.keySet());
    List<Track> tracks = new ArrayList<>();
    for (String name : names) {
      tracks.add(Objects.requireNonNull(nodes.remove(name)).track());
    }
    return new Layout(names, new Topology.Placed(tracks));
  }
}
