package org.overhear.testbeds.fuzz.engine;

import java.util.concurrent.atomic.AtomicLong;

/** Counts executions, and shows another thread that they still end. */
public final class Pulse {
  private final AtomicLong executions = new AtomicLong();
  private final AtomicLong beats = new AtomicLong();

  /** A mutated input is about to be tried. */
  public void execution() {
    executions.lazySet(executions.getPlain() + 1);
    beat();
  }

  /** Work that is no execution goes on, such as shrinking. */
  public void beat() {
    beats.lazySet(beats.getPlain() + 1);
  }

  public long executions() {
    return executions.get();
  }

  public long beats() {
    return beats.get();
  }
}
