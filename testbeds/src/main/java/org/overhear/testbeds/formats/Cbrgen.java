package org.overhear.testbeds.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.overhear.core.spec.Flow;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Quantity;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.input.Words;

/** The traffic scripts of ns-2's cbrgen: agents on nodes, and applications on agents. */
final class Cbrgen {
  /** Application/Traffic/CBR in ns-2's ns-default.tcl. */
  private static final double DEFAULT_SIZE = 210;

  private static final double DEFAULT_BIT_RATE = 448e3;

  private final Map<String, Part> variables = new HashMap<>();
  private final List<Part> parts = new ArrayList<>();
  private final Omissions omissions;

  /** An agent or an application. */
  private static final class Part {
    final String type;
    final Place place;
    @Nullable String node;
    @Nullable Part peer;
    Part agent = this;
    double size = DEFAULT_SIZE;
    double bitRate = DEFAULT_BIT_RATE;
    double interval = Double.NaN;
    double packets = Double.POSITIVE_INFINITY;
    boolean jittered;
    long start = NamedFlow.NEVER;
    long stop = NamedFlow.NEVER;

    Part(String type, Place place) {
      this.type = type;
      this.place = place;
    }

    boolean isConstantRate() {
      return type.endsWith("/CBR");
    }
  }

  private Cbrgen(Omissions omissions) {
    this.omissions = omissions;
  }

  static List<NamedFlow> read(String text, Place file, Omissions omissions) {
    Cbrgen script = new Cbrgen(omissions);
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next();
      List<String> words = Tcl.words(line);
      if (!words.isEmpty()) {
        Tcl.requireWhole(line, file.atLine(number));
        script.command(words, file.atLine(number));
      }
    }
    return script.flows();
  }

  private void command(List<String> words, Place place) {
    if (words.size() >= 4 && words.get(0).equals("set")) {
      define(words, place);
      return;
    }
    switch (words.size() < 2 ? "" : words.get(1) + "/" + words.size()) {
      case "attach-agent/4" -> part(words.get(3), place).node = Tcl.node(words.get(2), place);
      case "attach-agent/3" -> part(words.get(0), place).agent = part(words.get(2), place);
      case "connect/4" -> part(words.get(2), place).peer = part(words.get(3), place);
      case "set/4" -> set(part(words.get(0), place), words.get(2), words.get(3), place);
      case "at/5" -> {
        long time = Numbers.nanos(Numbers.parse(words.get(2), place), place);
        Part part = part(words.get(3), place);
        if (words.get(4).equals("start") && part.start == NamedFlow.NEVER) {
          part.start = time;
        } else if (words.get(4).equals("stop") && part.stop == NamedFlow.NEVER) {
          part.stop = time;
        } else {
          throw place.bad("a flow can start once and stop once. Define another flow for this.");
        }
      }
      default -> throw unknown(words, place);
    }
  }

  private void define(List<String> words, Place place) {
    Part part;
    if (words.get(2).equals("new")) {
      part = new Part(words.get(3), place);
    } else if (words.get(3).equals("create-connection") && words.size() >= 8) {
      part = new Part("Agent/" + words.get(4), place);
      part.node = Tcl.node(words.get(5), place);
      part.peer = new Part("Agent/" + words.get(6), place);
      part.peer.node = Tcl.node(words.get(7), place);
    } else if (words.get(3).matches("attach-(source|app)") && words.size() == 5) {
      part = new Part("Application/" + words.get(4), place);
      part.agent = part(words.get(2), place);
    } else {
      throw unknown(words, place);
    }
    variables.put("$" + words.get(1), part);
    parts.add(part);
    Limits.check(parts.size() / 3, Limits.FLOWS, "flows", place);
  }

  private void set(Part part, String variable, String value, Place place) {
    switch (variable) {
      case "packetSize_", "packet_size_" -> part.size = Numbers.parse(value, place);
      case "interval_" -> part.interval = seconds(value, place);
      case "maxpkts_" -> part.packets = Numbers.parse(value, place);
      case "random_" -> part.jittered = !value.equals("0") && !value.equals("false");
      case "rate_" -> {
        part.bitRate = bitRate(value, place);
        part.interval = Double.NaN;
      }
      case "type_", "class_", "fid_" -> {} // These only label a flow in ns-2's traces.
      default -> {
        if (part.isConstantRate()) {
          omissions.add("unknown settings of CBR sources left out", place);
        }
      }
    }
  }

  /** ns-2 takes 5ms for a time, and a bare number for seconds. */
  private static double seconds(String value, Place place) {
    return value.endsWith("s")
        ? (double) Value.ofText(place, value).nanos() / 1e9
        : Numbers.parse(value, place);
  }

  /** ns-2 writes 64kb or 1Mb for a rate, and a bare number for bits a second. */
  private static double bitRate(String value, Place place) {
    try {
      return Quantity.BIT_RATE
          .parse(value + (value.matches(".*[bB]") ? "/s" : "b/s"))
          .doubleValue();
    } catch (BadInput e) {
      throw place.bad(Words.quote(value) + " is not a rate. Write one such as 64kb.");
    }
  }

  private Part part(String variable, Place place) {
    Part part = variables.get(variable);
    if (part == null) {
      throw place.bad(
          Words.quote(variable) + " is not defined. Create it with set and new before this line.");
    }
    return part;
  }

  private static BadInput unknown(List<String> words, Place place) {
    return place.bad(
        Words.quote(String.join(" ", words))
            + " is not cbrgen's output, and Tcl is never executed. Remove the line.");
  }

  private List<NamedFlow> flows() {
    List<NamedFlow> flows = new ArrayList<>();
    for (Part part : parts) {
      boolean constant = part.isConstantRate();
      if (part.start == NamedFlow.NEVER) {
        if (constant) {
          omissions.add("flows left out that are never started", part.place);
        }
      } else if (part.agent.type.contains("TCP")) {
        omissions.add("TCP flows left out, as only constant-rate UDP is emulated", part.place);
      } else if (!constant) {
        omissions.add("flows left out that have no constant rate", part.place);
      } else {
        flows.add(flow(part));
        if (part.jittered) {
          omissions.add("flows sent at even intervals despite random_", part.place);
        }
      }
    }
    return flows;
  }

  private static NamedFlow flow(Part source) {
    Part agent = source.agent;
    if (agent.node == null || agent.peer == null || agent.peer.node == null) {
      throw source.place.bad(
          "this flow does not join two nodes. Add its attach-agent and connect lines.");
    }
    double rate =
        Double.isNaN(source.interval)
            ? source.bitRate / Byte.SIZE / source.size
            : 1 / source.interval;
    int size = (int) source.size;
    long stop = source.stop;
    if (source.packets >= 0 && source.packets < Integer.MAX_VALUE) {
      stop =
          Math.min(
              stop,
              new Flow(0, 0, source.start, stop, rate, size).departure((long) source.packets));
    }
    return new NamedFlow(source.place, agent.node, agent.peer.node, source.start, stop, rate, size);
  }
}
