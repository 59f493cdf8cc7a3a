package org.overhear.testbeds.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.overhear.protocols.run.Catalogue;
import org.overhear.testbeds.plugin.Plugins;
import picocli.CommandLine.Option;

/** The mixin for {@code --plugin}. */
public final class PluginOption {
  @Option(
      names = "--plugin",
      paramLabel = "FILE",
      description = "Add the attacks and defences in a jar or a .java file.")
  private List<Path> files = new ArrayList<>();

  private @Nullable Plugins loaded;

  public List<Path> files() {
    return List.copyOf(files);
  }

  /** The built-in components and the plug-ins', which are loaded on first use. */
  public synchronized Catalogue catalogue() {
    if (loaded == null) {
      loaded = Plugins.load(files);
    }
    return loaded.catalogue();
  }

  /** The whole message for a failure, if a plug-in is to blame for it. */
  public synchronized Optional<String> explain(Throwable failure) {
    return loaded == null ? Optional.empty() : loaded.explain(failure);
  }
}
