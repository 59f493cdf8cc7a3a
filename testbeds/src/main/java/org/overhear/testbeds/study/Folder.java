package org.overhear.testbeds.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.output.OutputFile;

/**
 * A sweep's output folder. Each run has a file of its own that appears whole, so a sweep can be
 * killed at any moment, and tasks on several hosts need no lock between them.
 */
final class Folder {
  static final String VERSION = "version";

  private static final String INPUTS = "inputs.txt";
  private static final List<String> OUTPUTS =
      List.of("runs", "runs.jsonl", "runs.csv", "summary.csv", "report.html", "failures.txt");

  final Path path;

  Folder(Path path) {
    this.path = path;
  }

  /** Keeps other sweeps out until the channel is closed or the process ends. */
  FileChannel lock() throws IOException {
    FileChannel channel;
    try {
      if (!Files.isDirectory(path)) {
        Files.createDirectories(path);
      }
      channel =
          FileChannel.open(
              path.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException unwritable) {
      throw refusal(
          "cannot write there ("
              + BadInput.reason(unwritable)
              + "). Give --out a writable folder.");
    }
    if (isTaken(channel)) {
      channel.close();
      throw refusal(
          "another sweep is working in this folder. Wait for it, or choose another --out.");
    }
    return channel;
  }

  private static boolean isTaken(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException byThisProcess) {
      return true;
    } catch (IOException unsupported) {
      // Some clusters' file systems have no locks. Two sweeps there only repeat each other's work.
      return false;
    }
  }

  /** Refuses inputs that contradict those of the results here. Returns both together. */
  SortedMap<String, String> check(SortedMap<String, String> inputs) {
    Optional<String> recorded = read(path.resolve(INPUTS));
    if (recorded.isEmpty() && OUTPUTS.stream().map(path::resolve).anyMatch(Files::exists)) {
      throw refusal("it has results that are not this sweep's. Choose another --out, or empty it.");
    }
    SortedMap<String, String> known = new TreeMap<>();
    recorded
        .orElse("")
        .lines()
        .map(line -> line.split(": ", 2))
        .forEach(entry -> known.put(entry[0], entry[entry.length - 1]));
    if (recorded.isPresent() && !String.valueOf(known.get(VERSION)).equals(inputs.get(VERSION))) {
      throw refusal(
          "its results come from a different version of overhear. Choose another --out, or empty it.");
    }
    for (Map.Entry<String, String> input : inputs.entrySet()) {
      if (!known
          .computeIfAbsent(input.getKey(), unused -> input.getValue())
          .equals(input.getValue())) {
        throw refusal(
            "its results come from a different scenario: the file, one that it reads, a --set or a plug-in has changed. Choose another --out, or empty it.");
      }
    }
    return known;
  }

  void record(SortedMap<String, String> inputs) {
    write(
        INPUTS,
        inputs.entrySet().stream()
            .map(input -> input.getKey() + ": " + input.getValue() + "\n")
            .collect(Collectors.joining()));
  }

  void write(String name, String text) {
    OutputFile.write(path.resolve(name), text);
  }

  /** The job's result as one line of JSON. */
  Optional<String> result(Job job) {
    return read(fileOf(job, ".json"));
  }

  boolean isFinished(Job job) {
    return result(job).flatMap(Figures::read).isPresent();
  }

  void saveResult(Job job, String line) {
    OutputFile.write(fileOf(job, ".json"), line + "\n");
  }

  /** Why the job's latest attempt failed, if it got as far as saying. */
  Optional<String> failure(Job job) {
    return read(fileOf(job, ".failed"));
  }

  void saveFailure(Job job, String reason) {
    OutputFile.write(fileOf(job, ".failed"), reason);
  }

  void forgetFailure(Job job) throws IOException {
    Files.deleteIfExists(fileOf(job, ".failed"));
  }

  private Path fileOf(Job job, String extension) {
    return path.resolve("runs").resolve(job.id() + extension);
  }

  static Optional<String> read(Path file) {
    try {
      return Files.exists(file)
          ? Optional.of(new String(Files.readAllBytes(file), UTF_8))
          : Optional.empty();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private BadInput refusal(String problemAndRemedy) {
    return Place.of(path.toString()).bad(problemAndRemedy);
  }
}
