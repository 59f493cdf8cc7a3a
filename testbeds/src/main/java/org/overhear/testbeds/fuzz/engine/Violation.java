package org.overhear.testbeds.fuzz.engine;

/** A promise that a parser or a node has broken without throwing anything itself. */
public final class Violation extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Violation(String problem) {
    super(problem);
  }
}
