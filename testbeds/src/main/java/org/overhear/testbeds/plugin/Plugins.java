package org.overhear.testbeds.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.overhear.protocols.api.Unworkable;
import org.overhear.protocols.run.Catalogue;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Place;

/** The plug-ins of one command. */
public final class Plugins {
  private final Catalogue catalogue;
  private final List<Plugin> plugins;

  private Plugins(Catalogue catalogue, List<Plugin> plugins) {
    this.catalogue = catalogue;
    this.plugins = plugins;
  }

  /** Loads each source file or jar once, or throws {@link BadInput}. */
  public static Plugins load(List<Path> files) {
    Catalogue catalogue = Catalogue.builtIn();
    List<Plugin> plugins = new ArrayList<>();
    Set<Path> loaded = new HashSet<>();
    for (Path file : files) {
      if (!loaded.add(realPath(file))) {
        continue;
      }
      for (Class<?> type : componentClasses(file)) {
        Plugin plugin = Plugin.of(file, type);
        try {
          catalogue = catalogue.with(plugin.component());
        } catch (Unworkable clash) {
          throw Place.of(file.toString()).bad(String.valueOf(clash.getMessage()));
        }
        plugins.add(plugin);
      }
    }
    return new Plugins(catalogue, plugins);
  }

  /** The built-in attacks and defences, and those of the plug-ins. */
  public Catalogue catalogue() {
    return catalogue;
  }

  /** The message for the user, if a plug-in's code was running when this was thrown. */
  public Optional<String> explain(Throwable thrown) {
    return Blame.explain(thrown, plugins);
  }

  private static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      throw Place.of(file.toString())
          .bad("cannot read this plug-in (" + BadInput.reason(e) + "). Check the path.");
    }
  }

  private static List<Class<?>> componentClasses(Path file) {
    Place place = Place.of(file.toString());
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (Files.isDirectory(file) || !(name.endsWith(".java") || name.endsWith(".jar"))) {
      throw place.bad("a plug-in is one .java file or a .jar file. Name one of those.");
    }
    List<Class<?>> classes =
        name.endsWith(".jar") ? JarPlugin.components(file) : SourcePlugin.components(file);
    if (classes.isEmpty()) {
      throw place.bad(
          "it has no attack or defence. Write a class that implements Attack or Defence, both in"
              + " org.overhear.protocols.api.");
    }
    return classes;
  }
}
