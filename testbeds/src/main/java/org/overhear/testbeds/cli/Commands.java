package org.overhear.testbeds.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.overhear.testbeds.command.PluginOption;
import org.overhear.testbeds.command.Subcommand;
import org.overhear.testbeds.command.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The subcommands on the class path. Modelling one is slow, so only those needed are modelled. */
final class Commands {
  private final Map<String, ServiceLoader.Provider<Subcommand>> providers = new TreeMap<>();

  Commands() {
    ServiceLoader.load(Subcommand.class).stream()
        .forEach(found -> providers.put(found.type().getAnnotation(Command.class).name(), found));
  }

  /** A parser for the named command, or for all of them if there is none of that name. */
  CommandLine parser(String name) {
    CommandSpec root =
        CommandSpec.create().name("overhear").version("overhear " + Version.number());
    root.usageMessage()
        .description("A packet-level network emulator for secure routing.")
        .synopsisSubcommandLabel("COMMAND")
        .footer("", "Start with: overhear new first.yaml && overhear run first.yaml");
    root.addOption(help());
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    CommandLine parser = new CommandLine(root);
    providers.forEach(
        (known, provider) -> {
          if (known.equals(name) || !providers.containsKey(name)) {
            CommandLine command = new CommandLine(provider.get());
            command.getCommandSpec().addOption(help()).usageMessage().sortOptions(false);
            if (pluginOption(command.getCommandSpec()).isEmpty()) {
              command.addMixin("plugins", new PluginOption());
            }
            parser.addSubcommand(command);
          }
        });
    return parser
        .registerConverter(Duration.class, Arguments::duration)
        .registerConverter(Path.class, Arguments::path)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false);
  }

  /** A command's {@code --plugin}, in whichever of its mixins that is. */
  static Optional<PluginOption> pluginOption(CommandSpec command) {
    return command.userObject() instanceof PluginOption plugins
        ? Optional.of(plugins)
        : command.mixins().values().stream()
            .flatMap(mixin -> pluginOption(mixin).stream())
            .findFirst();
  }

  private static OptionSpec help() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }
}
