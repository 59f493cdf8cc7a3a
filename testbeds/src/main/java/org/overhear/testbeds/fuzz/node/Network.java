package org.overhear.testbeds.fuzz.node;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.overhear.core.spec.Addresses;
import org.overhear.protocols.run.Catalogue;
import org.overhear.protocols.run.Experiment;
import org.overhear.testbeds.conform.play.Player;
import org.overhear.testbeds.conform.script.ScriptReader;
import org.overhear.testbeds.conform.script.ScriptWriter;
import org.overhear.wire.Address;

/**
 * A ring of six nodes with one chord. It is set up by the lines of a script, so that a finding
 * replays in the very network in which it was found.
 */
record Network(Catalogue catalogue, String protocol, List<String> defences, long seed) {
  static final List<Address> MEMBERS = IntStream.range(0, 6).mapToObj(Addresses::of).toList();

  private static final List<Address> CHORD = List.of(MEMBERS.get(1), MEMBERS.get(4));

  static List<Address> neighbours(Address node) {
    int index = MEMBERS.indexOf(node);
    List<Address> neighbours = new ArrayList<>();
    neighbours.add(MEMBERS.get((index + 1) % MEMBERS.size()));
    neighbours.add(MEMBERS.get((index + MEMBERS.size() - 1) % MEMBERS.size()));
    if (CHORD.contains(node)) {
      neighbours.add(CHORD.get(1 - CHORD.indexOf(node)));
    }
    return neighbours;
  }

  static String words(List<Address> nodes) {
    return nodes.stream().map(Address::toString).collect(Collectors.joining(" "));
  }

  /** Throws {@code BadInput} if it cannot work with these further lines of set-up. */
  Experiment experiment(List<String> more) {
    ScriptWriter script = script("", more).waitUntil(0);
    return new Player(catalogue).experiment(ScriptReader.read("fuzz", script.text()));
  }

  String script(String problem, Address node, List<Event> events) {
    ScriptWriter script = script(problem, List.of("node " + node));
    events.forEach(event -> event.write(script));
    return script.text();
  }

  private ScriptWriter script(String problem, List<String> more) {
    ScriptWriter script = new ScriptWriter("Fuzzing", problem).setUp("protocol " + protocol);
    defences.forEach(defence -> script.setUp("defence " + defence));
    script.setUp("seed " + seed).setUp("crypto mode=fast").setUp("members " + MEMBERS.size());
    script.setUp("link " + words(MEMBERS) + " " + MEMBERS.get(0)).setUp("link " + words(CHORD));
    more.forEach(script::setUp);
    return script;
  }
}
