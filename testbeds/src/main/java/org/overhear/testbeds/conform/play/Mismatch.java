package org.overhear.testbeds.conform.play;

/** The subject did not do what a step demands. */
final class Mismatch extends RuntimeException {
  private static final long serialVersionUID = 1;

  Mismatch(String what) {
    super(what, null, false, false);
  }
}
