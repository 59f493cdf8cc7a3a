package org.overhear.testbeds.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.run.Catalogue;
import org.overhear.protocols.stack.Protocol;
import org.overhear.testbeds.fuzz.engine.Target;
import org.overhear.testbeds.fuzz.node.NodeTarget;
import org.overhear.testbeds.fuzz.parser.Parser;
import org.overhear.testbeds.fuzz.parser.ParserTarget;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Words;

/** Every parser, and a node for each protocol and defence in a catalogue. */
final class Targets {
  private Targets() {}

  /** A selection names one target, a group, or defences together as {@code aodv/dri+peak}. */
  static List<Target> select(String selection, Catalogue catalogue, long seed) {
    String[] words = selection.split("[/+]", -1);
    if (words.length > 2) {
      return List.of(
          new NodeTarget(catalogue, words[0], List.of(words).subList(1, words.length), seed));
    }
    List<Target> all = new ArrayList<>();
    Parser.all().forEach(parser -> all.add(new ParserTarget(parser, seed)));
    for (Protocol protocol : catalogue.protocols()) {
      all.add(new NodeTarget(catalogue, protocol.name(), List.of(), seed));
      for (Defence defence : catalogue.defences(protocol.name())) {
        all.add(new NodeTarget(catalogue, protocol.name(), List.of(defence.name()), seed));
      }
    }
    List<Target> chosen = all.stream().filter(target -> names(target).contains(selection)).toList();
    if (chosen.isEmpty()) {
      Set<String> known = new TreeSet<>();
      all.forEach(target -> known.addAll(names(target)));
      throw new BadInput(
          "overhear fuzz: unknown target "
              + Words.quote(selection)
              + ". "
              + Words.suggest(selection, known));
    }
    return chosen;
  }

  private static List<String> names(Target target) {
    String kind = target instanceof ParserTarget ? "parsers" : "nodes";
    return List.of("all", kind, target.name().split("/", -1)[0], target.name());
  }
}
