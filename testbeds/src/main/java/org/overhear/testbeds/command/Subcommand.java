package org.overhear.testbeds.command;

import java.io.IOException;
import org.overhear.testbeds.output.Terminal;

/**
 * A command of {@code overhear}: a public class with picocli's {@code @Command}, registered with
 * {@code @AutoService(Subcommand.class)}. It gets {@code --help} without asking.
 */
public interface Subcommand {
  int DONE = 0;
  int CHECK_FAILED = 1;
  int BAD_INPUT = 2;

  /** Does the work and returns the exit status. For bad input it throws {@code BadInput}. */
  int run(Terminal terminal) throws IOException, InterruptedException;
}
