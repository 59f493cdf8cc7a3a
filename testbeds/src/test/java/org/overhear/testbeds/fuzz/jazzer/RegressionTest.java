package org.overhear.testbeds.fuzz.jazzer;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.overhear.testbeds.Outside;

/** Runs Jazzer's targets on its seeds and on everything that it has found. */
class RegressionTest {
  static List<Path> inputs() throws IOException {
    try (Stream<Path> files =
        Files.walk(
            Outside.root()
                .resolve("testbeds/src/test/resources/org/overhear/testbeds/fuzz/inputs"))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void isAcceptedOrRejectedWithAReason(Path file) throws IOException {
    byte[] input = Files.readAllBytes(file);
    assertThatCode(
            () -> {
              Frames.fuzzerTestOneInput(input);
              Captures.fuzzerTestOneInput(input);
              Texts.fuzzerTestOneInput(input);
            })
        .doesNotThrowAnyException();
  }
}
