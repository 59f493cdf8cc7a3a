package org.overhear.testbeds.study;

import org.overhear.testbeds.output.Progress;
import org.overhear.testbeds.output.Terminal;

/** How far a sweep has come: a live line at a terminal, and ever rarer plain lines in a log. */
final class RunProgress implements AutoCloseable {
  private static final double FIRST_LINE_SECONDS = 3;
  private static final double LONGEST_SILENCE_SECONDS = 60;

  private final Terminal terminal;
  private final Progress live;
  private final int runs;
  private final long started = System.nanoTime();
  private double lineDue = FIRST_LINE_SECONDS;
  private int done;

  RunProgress(Terminal terminal, int runs) {
    this.terminal = terminal;
    this.runs = runs;
    live = terminal.progress(runs + " runs");
  }

  synchronized void add(int finished) {
    done += finished;
    live.update((double) done / runs);
    double elapsed = (System.nanoTime() - started) / 1e9;
    if (!terminal.interactive() && elapsed >= lineDue && done > 0 && done < runs) {
      lineDue = elapsed + Math.min(elapsed, LONGEST_SILENCE_SECONDS);
      long left = (long) Math.ceil(elapsed * (runs - done) / done);
      terminal.say(done + " of " + runs + " runs, about " + left + " s left");
    }
  }

  @Override
  public void close() {
    live.close();
  }
}
