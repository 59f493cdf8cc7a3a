package org.overhear.testbeds.output;

import java.io.PrintWriter;

/**
 * Where a command talks to its user. Results go to {@code out}; all else goes to {@code err}.
 *
 * @param interactive whether a person is watching {@code err}
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
  /** Tells the user a line at once, apart from the results. */
  public void say(String news) {
    err.println(news);
    err.flush();
  }

  public void warn(String message) {
    say("warning: " + message);
  }

  public Progress progress(String task) {
    return new Progress(this, task, System::nanoTime);
  }
}
