package org.overhear.testbeds.conform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.overhear.testbeds.conform.script.Script;
import org.overhear.testbeds.conform.script.ScriptReader;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.TextFile;

/** Finds scripts: the built-in ones, or a user's. */
final class Suite {
  private static final String EXTENSION = ".script";

  /** A script's text, under the name by which messages know it. */
  record Source(String name, String text) {
    /** The extension counts only if it is written out, or "rip" would match every script. */
    boolean isNamed(String part) {
      return (part.endsWith(EXTENSION) ? name : name.replace(EXTENSION, "")).contains(part);
    }

    Script read() {
      return ScriptReader.read(name, text);
    }
  }

  private Suite() {}

  /** In order of name, such as {@code aodv/expanding-ring.script}. */
  static List<Source> builtIn() {
    try {
      URI folder = Objects.requireNonNull(Suite.class.getResource("suite")).toURI();
      if (!folder.getScheme().equals("jar")) {
        return within(Path.of(folder));
      }
      try (FileSystem jar = FileSystems.newFileSystem(folder, Map.of())) {
        return within(jar.provider().getPath(folder));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<Source> within(Path folder) throws IOException {
    List<Source> sources = new ArrayList<>();
    for (Path file : scriptsIn(folder)) {
      String name = folder.relativize(file).toString().replace('\\', '/');
      sources.add(new Source(name, Files.readString(file, UTF_8)));
    }
    return sources;
  }

  /** A file, whatever its name, or every script in and below a folder. */
  static List<Source> at(Path path, Consumer<String> warnings) throws IOException {
    List<Path> files = Files.isDirectory(path) ? scriptsIn(path) : List.of(path);
    if (files.isEmpty()) {
      throw Place.of(path.toString())
          .bad("there is no script in this folder. Give scripts names that end in .script.");
    }
    return files.stream()
        .map(file -> new Source(file.toString(), TextFile.read(file, Limits.YAML_BYTES, warnings)))
        .toList();
  }

  private static List<Path> scriptsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return files.filter(Suite::isScript).sorted().toList();
    }
  }

  /** Hidden files are editors' and file managers' own. */
  private static boolean isScript(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(EXTENSION) && !name.startsWith(".") && Files.isRegularFile(file);
  }
}
