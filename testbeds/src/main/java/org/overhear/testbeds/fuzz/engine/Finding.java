package org.overhear.testbeds.fuzz.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.overhear.wire.Bytes;

/**
 * A fault, with a file that shows it.
 *
 * @param extension {@code script} for {@code conform}, or {@code pcap} for {@code decode}
 */
public record Finding(String target, String problem, String extension, Bytes reproducer) {
  public static Finding script(String target, String problem, String script) {
    return new Finding(target, problem, "script", Bytes.copyOf(script.getBytes(UTF_8)));
  }

  /** What was thrown, and the innermost place outside the JDK. */
  public static String describe(Throwable thrown) {
    return thrown instanceof Violation
        ? String.valueOf(thrown.getMessage())
        : thrown + " at " + place(thrown);
  }

  /** The same for all inputs that show one fault, so that shrinking does not stray to another. */
  public static String identity(Throwable thrown) {
    return thrown.getClass().getName()
        + (thrown instanceof StackOverflowError ? "" : place(thrown));
  }

  private static String place(Throwable thrown) {
    return Arrays.stream(thrown.getStackTrace())
        .filter(frame -> !frame.getClassName().matches("(java|jdk)\\..*|.*\\.wire\\.Bytes"))
        .findFirst()
        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
        .orElse("an unknown place");
  }
}
