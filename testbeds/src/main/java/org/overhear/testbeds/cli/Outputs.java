package org.overhear.testbeds.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.output.OutputFile;

/**
 * The files of one run. All are opened before it, so that a bad path costs no time, and none
 * replaces an earlier file until all are written.
 */
final class Outputs implements AutoCloseable {
  private final List<Path> inputs;
  private final Map<Path, OutputFile> files = new LinkedHashMap<>();

  Outputs(List<Path> inputs) {
    this.inputs = inputs;
  }

  OutputFile open(Path file) throws IOException {
    if (file.toString().equals("-")) {
      throw Place.of("-").bad("standard output holds the result. Name a file or a named pipe.");
    }
    for (Path input : inputs) {
      if (isSame(file, input)) {
        throw Place.of(file.toString())
            .bad("the run reads this file, so it will not overwrite it. Write somewhere else.");
      }
    }
    Path key = file.toAbsolutePath().normalize();
    if (files.containsKey(key)) {
      throw Place.of(file.toString()).bad("two outputs would go to this file. Give each its own.");
    }
    OutputFile opened = OutputFile.create(file);
    files.put(key, opened);
    return opened;
  }

  static boolean isSame(Path one, Path other) throws IOException {
    return Files.exists(one) && Files.isSameFile(one, other);
  }

  void commit() {
    files.values().forEach(OutputFile::flush);
    files.values().forEach(OutputFile::commit);
  }

  @Override
  public void close() {
    files.values().forEach(OutputFile::close);
  }
}
