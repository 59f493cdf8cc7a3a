package org.overhear.testbeds.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Defence;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Place;

/** The components that a jar registers as services, or all that it holds if it registers none. */
final class JarPlugin {
  private static final int MAX_SERVICE_FILE = 1 << 20;
  private static final String CLASS = ".class";

  private JarPlugin() {}

  static List<Class<?>> components(Path file) {
    Place place = Place.of(file.toString());
    try (ZipFile jar = new ZipFile(file.toFile())) {
      // It stays open, since classes load from it for as long as the command runs.
      ClassLoader loader =
          new URLClassLoader(
              "plug-in " + file, new URL[] {file.toUri().toURL()}, Attack.class.getClassLoader());
      Set<String> registered = registered(jar);
      List<Class<?>> found = new ArrayList<>();
      for (String name : registered.isEmpty() ? classNames(jar) : registered) {
        try {
          Class<?> type = Class.forName(name, false, loader);
          // A jar may bundle overhear itself, whose classes come from the parent loader.
          if (loader.equals(type.getClassLoader()) && Plugin.isComponent(type)) {
            found.add(type);
          }
        } catch (UnsupportedClassVersionError e) {
          throw place.bad(name + " is for a newer Java. Compile it with --release 17.");
        } catch (ClassNotFoundException | LinkageError e) {
          // A bundled library may well have classes that cannot load and are never used.
          if (!registered.isEmpty()) {
            throw place.bad(name + " cannot load (" + e + "). Put all that it needs in the jar.");
          }
        }
      }
      return found;
    } catch (IOException e) {
      throw place.bad("cannot read it as a jar (" + BadInput.reason(e) + "). Build it again.");
    }
  }

  private static Set<String> registered(ZipFile jar) throws IOException {
    Set<String> names = new TreeSet<>();
    for (Class<?> service : List.of(Attack.class, Defence.class)) {
      ZipEntry entry = jar.getEntry("META-INF/services/" + service.getName());
      if (entry != null) {
        try (InputStream in = jar.getInputStream(entry)) {
          new String(in.readNBytes(MAX_SERVICE_FILE), UTF_8)
              .lines()
              .map(line -> line.replaceFirst("#.*", "").strip())
              .filter(line -> !line.isEmpty())
              .forEach(names::add);
        }
      }
    }
    return names;
  }

  private static List<String> classNames(ZipFile jar) {
    return jar.stream()
        .map(ZipEntry::getName)
        .filter(name -> name.endsWith(CLASS) && !name.contains("-"))
        .map(name -> name.substring(0, name.length() - CLASS.length()).replace('/', '.'))
        .sorted()
        .toList();
  }
}
