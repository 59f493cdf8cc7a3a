package org.overhear.testbeds.output;

import java.util.Locale;
import java.util.function.LongSupplier;

/** One line that shows how far a long task has come. Only a person at a terminal sees it. */
public final class Progress implements AutoCloseable {
  private static final long QUIET_NANOS = 1_000_000_000;
  private static final long REDRAW_NANOS = 200_000_000;

  private final Terminal terminal;
  private final String task;
  private final LongSupplier clock;
  private final long started;
  private long due = QUIET_NANOS;
  private int width;

  Progress(Terminal terminal, String task, LongSupplier clock) {
    this.terminal = terminal;
    this.task = task;
    this.clock = clock;
    this.started = clock.getAsLong();
  }

  /**
   * Reports the share that is done, from 0 to 1. Any thread may call this, as often as it likes.
   */
  public synchronized void update(double done) {
    long elapsed = clock.getAsLong() - started;
    if (!terminal.interactive() || elapsed < due || done <= 0) {
      return;
    }
    due = elapsed + REDRAW_NANOS;
    double left = Math.ceil(elapsed / 1e9 * (1 - done) / done);
    draw(String.format(Locale.ROOT, "%s: %.0f%%, about %.0f s left", task, 100 * done, left));
  }

  private void draw(String line) {
    terminal.err().print("\r" + line + " ".repeat(Math.max(0, width - line.length())) + "\r");
    terminal.err().flush();
    width = line.length();
  }

  /** Wipes the line. */
  @Override
  public synchronized void close() {
    if (width > 0) {
      draw("");
    }
  }
}
