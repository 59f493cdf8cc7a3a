package org.overhear.testbeds.conform.play;

import java.util.List;
import java.util.function.Supplier;
import org.overhear.testbeds.conform.script.Script;
import org.overhear.testbeds.conform.script.Step;
import org.overhear.testbeds.input.Words;

/**
 * How a script came out.
 *
 * @param message for a failure, the place, what differed and the clause; for a skip, the reason
 * @param trace the last packets and events, one to a line
 */
public record Verdict(Script script, Status status, String message, Supplier<List<String>> trace) {
  private static final int TRACE_LINES = 2000;

  /** The ways that a script can end. */
  public enum Status {
    PASSED,
    FAILED,
    SKIPPED
  }

  static Verdict passed(Script script, Log log) {
    return new Verdict(script, Status.PASSED, "", () -> log.trace(TRACE_LINES));
  }

  static Verdict failed(Script script, Step step, String what, Log log) {
    String who = step.actor().equals(script.setUp().node()) ? "" : step.actor() + ": ";
    String clause = script.clause().isEmpty() ? "" : " (" + script.clause() + ")";
    String message = step.place() + ": " + who + Words.printable(what) + clause + ".";
    return new Verdict(script, Status.FAILED, message, () -> log.trace(TRACE_LINES));
  }

  static Verdict skipped(Script script, String reason) {
    return new Verdict(script, Status.SKIPPED, reason, List::of);
  }
}
