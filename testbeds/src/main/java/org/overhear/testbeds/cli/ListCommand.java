package org.overhear.testbeds.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.auto.service.AutoService;
import java.io.PrintWriter;
import java.util.List;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;
import org.overhear.protocols.api.Component;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.run.Catalogue;
import org.overhear.protocols.stack.Protocol;
import org.overhear.testbeds.command.JsonOption;
import org.overhear.testbeds.command.PluginOption;
import org.overhear.testbeds.command.Subcommand;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.output.Json;
import org.overhear.testbeds.output.Terminal;
import org.overhear.testbeds.scenario.OptionReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code overhear list}. */
@AutoService(Subcommand.class)
@Command(
    name = "list",
    description = "List the protocols, attacks and defences, with their options.")
public final class ListCommand implements Subcommand {
  private static final int WIDTH = 100;

  @Parameters(arity = "0..1", paramLabel = "PROTOCOL", description = "List only this protocol.")
  private @Nullable String only;

  @Mixin private JsonOption json = new JsonOption();
  @Mixin private PluginOption plugins = new PluginOption();

  @Override
  public int run(Terminal terminal) {
    Catalogue catalogue = plugins.catalogue();
    List<Protocol> protocols = catalogue.protocols();
    if (only != null) {
      String name =
          Value.ofText(Place.of("overhear list"), only)
              .choice("protocol", protocols.stream().map(Protocol::name).toList());
      protocols = catalogue.protocol(name).stream().toList();
    }
    PrintWriter out = terminal.out();
    if (json.wanted()) {
      out.print(Json.pretty(names(catalogue, protocols)));
      return DONE;
    }
    for (Protocol protocol : protocols) {
      describe(protocol, "", out);
      section("Attacks on " + protocol.name(), catalogue.attacks(protocol.name()), out);
      section("Defences for " + protocol.name(), catalogue.defences(protocol.name()), out);
      out.println();
    }
    return DONE;
  }

  private static JsonNode names(Catalogue catalogue, List<Protocol> protocols) {
    ObjectNode list = Json.object();
    ObjectNode byName = list.putObject("protocols");
    for (Protocol protocol : protocols) {
      ObjectNode entry = byName.putObject(protocol.name());
      ArrayNode attacks = entry.putArray("attacks");
      catalogue.attacks(protocol.name()).forEach(attack -> attacks.add(attack.name()));
      ArrayNode defences = entry.putArray("defences");
      catalogue.defences(protocol.name()).forEach(defence -> defences.add(defence.name()));
    }
    return list;
  }

  private static void section(
      String heading, List<? extends Component> components, PrintWriter out) {
    if (!components.isEmpty()) {
      out.println();
      out.println("  " + heading);
      components.forEach(component -> describe(component, "    ", out));
    }
  }

  private static void describe(Component component, String indent, PrintWriter out) {
    row(indent + component.name(), component.summary(), out);
    for (Option<?> option : component.options()) {
      String choices =
          option.choices().isEmpty() ? "" : " (" + String.join(", ", option.choices()) + ")";
      row(
          indent + "  " + option.name() + ": " + OptionReader.defaultText(option),
          option.help() + choices,
          out);
    }
  }

  private static void row(String left, String right, PrintWriter out) {
    int column = 36;
    String margin = System.lineSeparator() + " ".repeat(column);
    String gap = left.length() < column ? " ".repeat(column - left.length()) : margin;
    out.println(left + gap + WordUtils.wrap(right, WIDTH - column, margin, false));
  }
}
