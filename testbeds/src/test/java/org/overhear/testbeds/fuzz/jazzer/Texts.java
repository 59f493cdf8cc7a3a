package org.overhear.testbeds.fuzz.jazzer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.overhear.protocols.run.Catalogue;
import org.overhear.testbeds.conform.play.Player;
import org.overhear.testbeds.conform.script.Script;
import org.overhear.testbeds.conform.script.ScriptReader;
import org.overhear.testbeds.formats.GraphFile;
import org.overhear.testbeds.formats.MovementFile;
import org.overhear.testbeds.formats.TrafficFile;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.TextFile;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.input.Yaml;
import org.overhear.testbeds.scenario.ScenarioSource;

/**
 * Jazzer's target for text files: the same file as a graph, movement, traffic, scenario and script.
 */
public final class Texts {
  private static final long SECOND = 1_000_000_000L;
  private static final Catalogue CATALOGUE = Catalogue.builtIn();
  private static final Player PLAYER = new Player(CATALOGUE);
  private static final Path FILE = temporaryFile();

  private Texts() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Files.write(FILE, input);
    attempt(() -> GraphFile.read(FILE, warning -> {}));
    attempt(() -> MovementFile.read(FILE, warning -> {}));
    attempt(() -> TrafficFile.read(FILE, warning -> {}));
    attempt(Texts::scenario);
    attempt(Texts::script);
  }

  /** Some values are read only when their step is taken. Long scripts would take all the time. */
  private static void script() {
    Script script =
        ScriptReader.read("input", TextFile.read(FILE, Limits.FILE_BYTES, warning -> {}));
    if (script.steps().size() == 1
        && script.steps().get(0).when().to() < SECOND
        && script.steps().get(0).repeat().times() == 1) {
      PLAYER.play(script);
    }
  }

  /** A scenario that names a file is not resolved, lest the fuzzer open whatever it likes. */
  private static void scenario() {
    Value document = Yaml.read(FILE, warning -> {});
    Value topology = document.section("topology");
    if (topology.find("movement").or(() -> topology.find("graph")).isEmpty()
        && document.section("traffic").find("file").isEmpty()) {
      ScenarioSource.load(FILE, CATALOGUE).resolve();
    }
  }

  private static void attempt(Runnable reader) {
    try {
      reader.run();
    } catch (BadInput rejection) {
      requireReason(rejection);
    }
  }

  static void requireReason(BadInput rejection) {
    if (rejection.getMessage().isBlank() || rejection.getMessage().contains("\n")) {
      throw new AssertionError("a rejection is one line that gives the reason", rejection);
    }
  }

  private static Path temporaryFile() {
    try {
      Path file = Files.createTempFile("overhear", ".input");
      file.toFile().deleteOnExit();
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
