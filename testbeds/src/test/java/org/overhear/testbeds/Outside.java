package org.overhear.testbeds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assumptions;

/** Programs and files outside the project. A missing one skips the test, or fails it in CI. */
public final class Outside {
  private static final int PATIENCE_SECONDS = 120;

  private Outside() {}

  /** The project's top folder. */
  public static Path root() {
    return Path.of(System.getProperty("overhear.root", "..")).toAbsolutePath().normalize();
  }

  /** A program on the PATH, or in the folders where daemons are installed. */
  public static Path program(String name) {
    String folders = String.join(File.pathSeparator, System.getenv("PATH"), "/usr/sbin", "/sbin");
    return Arrays.stream(folders.split(File.pathSeparator))
        .map(folder -> Path.of(folder, name))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst()
        .orElseGet(() -> missing("the program " + name));
  }

  /** A file in the folder {@code shared} beside the project, such as {@code samples/traffic}. */
  public static Path shared(String relative) {
    Path file = root().resolveSibling("shared").resolve(relative);
    return Files.exists(file) ? file : missing(file.toString());
  }

  /** Skips the test for want of something, or fails it in CI. */
  public static <T> T missing(String what) {
    if (System.getenv("CI") != null) {
      throw new AssertionError("CI needs " + what);
    }
    return Assumptions.abort("needs " + what);
  }

  /** Runs a program, which must succeed, and returns its standard output. */
  public static String run(Object... command) {
    List<String> words = Arrays.stream(command).map(String::valueOf).toList();
    Cli outcome = attempt(new ProcessBuilder(words));
    assertThat(outcome.status()).as("%s: %s", words, outcome.err()).isZero();
    return outcome.out();
  }

  /** Runs a program to its end, whatever its status. */
  public static Cli attempt(ProcessBuilder builder) {
    try {
      Path out = Files.createTempFile("overhear", ".out");
      Path err = Files.createTempFile("overhear", ".err");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        process.getOutputStream().close();
        assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
            .as("%s ends", builder.command())
            .isTrue();
        return new Cli(
            process.exitValue(),
            new String(Files.readAllBytes(out), UTF_8),
            new String(Files.readAllBytes(err), UTF_8));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }
}
