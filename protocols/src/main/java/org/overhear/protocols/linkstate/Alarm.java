package org.overhear.protocols.linkstate;

import org.overhear.core.node.Node;
import org.overhear.core.node.Timer;

/** An action that is pending at most once. */
final class Alarm {
  private static final long NEVER = Long.MAX_VALUE;

  private final Node node;
  private final Runnable action;
  private Timer timer = Timer.NONE;
  private long due = NEVER;

  Alarm(Node node, Runnable action) {
    this.node = node;
    this.action = action;
  }

  boolean isSet() {
    return due != NEVER;
  }

  /** Has the action run after this many nanoseconds, unless it is due sooner. */
  void within(long delay) {
    if (node.now() + delay < due) {
      timer.cancel();
      due = node.now() + delay;
      timer = node.at(due, this::ring);
    }
  }

  void cancel() {
    timer.cancel();
    due = NEVER;
  }

  private void ring() {
    due = NEVER;
    action.run();
  }
}
