package org.overhear.core.node;

/** A pending action. */
public interface Timer {
  /** A timer with nothing to cancel. */
  Timer NONE = () -> {};

  /** Keeps the action from running. Harmless if it has run already. */
  void cancel();
}
