package org.overhear.testbeds.overhead;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.overhear.crypto.SignatureScheme;
import org.overhear.protocols.api.Unworkable;
import org.overhear.testbeds.command.JsonOption;
import org.overhear.testbeds.command.PluginOption;
import org.overhear.testbeds.command.Subcommand;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.output.Json;
import org.overhear.testbeds.output.Progress;
import org.overhear.testbeds.output.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code overhear overhead}. */
@AutoService(Subcommand.class)
@Command(name = "overhead", description = "Measure the bytes and the time that each defence adds.")
public final class OverheadCommand implements Subcommand {
  @Option(
      names = "--costs",
      paramLabel = "SIGNATURE",
      description =
          "Only print this host's times with one signature scheme, as a scenario's crypto section.")
  private @Nullable String costs;

  @Mixin private PluginOption plugins = new PluginOption();
  @Mixin private JsonOption json = new JsonOption();

  @Override
  public int run(Terminal terminal) {
    if (costs != null) {
      CostTable table = new CostTable(HostTimings.measure(signatureNamed(costs)));
      terminal.out().print(json.wanted() ? Json.pretty(table.json()) : table.yaml());
      return DONE;
    }
    Tables tables = new Tables();
    try (Progress progress = terminal.progress("Measuring")) {
      List<Scheme> schemes = Scheme.all(plugins.catalogue());
      List<MessageSizes.Row> sizes = new ArrayList<>();
      Map<Scheme, Delays> delays = new LinkedHashMap<>();
      for (Scheme scheme : schemes) {
        try {
          sizes.addAll(new MessageSizes(scheme, plugins.catalogue()).measure());
          delays.put(scheme, Delays.measure(scheme));
        } catch (Unworkable refused) {
          terminal.warn(scheme.defence() + " is left out: " + refused.getMessage());
        }
        progress.update(0.6 * delays.size() / schemes.size());
      }
      tables.addSizes(sizes);
      tables.addUpdates(UpdateTraffic.measure(plugins.catalogue()));
      tables.addDelays(delays);
      tables.addTimings(Stream.of(SignatureScheme.values()).map(HostTimings::measure).toList());
    }
    terminal.out().print(json.wanted() ? Json.pretty(tables.json) : String.join("\n", tables.text));
    return DONE;
  }

  private static SignatureScheme signatureNamed(String name) {
    List<SignatureScheme> all = List.of(SignatureScheme.values());
    List<String> labels = all.stream().map(SignatureScheme::label).toList();
    return all.get(
        labels.indexOf(Value.ofText(Place.of("--costs"), name).choice("signature", labels)));
  }
}
