package org.overhear.testbeds.scenario;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.overhear.testbeds.formats.GraphFile;
import org.overhear.testbeds.formats.Layout;
import org.overhear.testbeds.formats.MovementFile;
import org.overhear.testbeds.formats.NamedFlow;
import org.overhear.testbeds.formats.TrafficFile;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.input.Words;

/** The files that a scenario names, each read once however many runs use it. */
final class InputFiles {
  private final Path folder;
  private final String scenario;
  private final Map<Path, Read<Layout>> movements = new ConcurrentHashMap<>();
  private final Map<Path, Read<Layout>> graphs = new ConcurrentHashMap<>();
  private final Map<Path, Read<List<NamedFlow>>> traffic = new ConcurrentHashMap<>();

  private record Read<T>(T content, List<String> warnings) {}

  /** What one resolution has read, and has to tell the user. */
  record Log(List<Path> files, List<String> warnings) {}

  /** {@code scenario} is the source that the scenario's own values name. */
  InputFiles(Path folder, String scenario) {
    this.folder = folder;
    this.scenario = scenario;
  }

  Layout movement(Value path, Log log) {
    return read(path, movements, MovementFile::read, log);
  }

  Layout graph(Value path, Log log) {
    return read(path, graphs, GraphFile::read, log);
  }

  List<NamedFlow> traffic(Value path, Log log) {
    return read(path, traffic, TrafficFile::read, log);
  }

  private <T> T read(
      Value path, Map<Path, Read<T>> cache, BiFunction<Path, Consumer<String>, T> reader, Log log) {
    Path file = locate(path);
    Read<T> read =
        cache.computeIfAbsent(
            file,
            unread -> {
              List<String> warnings = new ArrayList<>();
              return new Read<>(reader.apply(unread, warnings::add), warnings);
            });
    log.files().add(file);
    log.warnings().addAll(read.warnings());
    return read.content();
  }

  private static String remedy(String path) {
    return path.chars().anyMatch(Character::isISOControl)
        ? "Within double quotes a backslash starts an escape: use single quotes, or /."
        : "Give its path relative to the scenario file.";
  }

  /** Looks beside the scenario; for an override, then in the working directory as well. */
  Path locate(Value path) {
    try {
      Path written = Path.of(path.text());
      List<Path> candidates =
          new ArrayList<>(
              List.of(folder.resolve(written), folder.resolve(path.text().replace('\\', '/'))));
      if (!path.place().source().equals(scenario)) {
        candidates.add(written);
      }
      return candidates.stream()
          .filter(Files::exists)
          .findFirst()
          .orElseThrow(
              () ->
                  path.bad(
                      "there is no file "
                          + Words.printable(candidates.get(0).toString())
                          + ". "
                          + remedy(path.text())));
    } catch (InvalidPathException e) {
      throw path.bad(
          Words.quote(path.text())
              + " is not a path on this system. Rename the file, or use a UTF-8 locale.");
    }
  }
}
