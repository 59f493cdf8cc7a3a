package org.overhear.testbeds.command;

import picocli.CommandLine.Option;

/** The mixin for {@code --json}. */
public final class JsonOption {
  @Option(names = "--json", description = "Print JSON alone on standard output.")
  private boolean wanted;

  public boolean wanted() {
    return wanted;
  }
}
