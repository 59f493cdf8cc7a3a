package org.overhear.testbeds.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private static String shown(boolean interactive, long nanos) {
    StringWriter err = new StringWriter();
    AtomicLong clock = new AtomicLong();
    Terminal terminal =
        new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err), interactive);
    try (Progress progress = new Progress(terminal, "Running", clock::get)) {
      clock.set(nanos);
      progress.update(0.25);
    }
    return err.toString();
  }

  @Test
  void aLongTaskShowsALineAndWipesIt() {
    String line = "Running: 25%, about 6 s left";
    assertThat(shown(true, 2_000_000_000))
        .isEqualTo("\r" + line + "\r\r" + " ".repeat(line.length()) + "\r");
  }

  @Test
  void aShortTaskOrALogFileShowsNothing() {
    assertThat(shown(true, 500_000_000)).isEmpty();
    assertThat(shown(false, 2_000_000_000)).isEmpty();
  }
}
