package org.overhear.testbeds.study;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.overhear.testbeds.input.Place;
import picocli.CommandLine.Option;

/** The mixin for {@code --jobs}. */
public final class JobsOption {
  private static final int MOST = 10_000;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Runs at a time. Default: one for each core.")
  private @Nullable Integer jobs;

  OptionalInt given() {
    if (jobs != null && (jobs < 1 || jobs > MOST)) {
      throw Place.of("--jobs").bad(jobs + " is out of range. Use 1 to " + MOST + ".");
    }
    return jobs == null ? OptionalInt.empty() : OptionalInt.of(jobs);
  }

  public int threads() {
    return given().orElse(Runtime.getRuntime().availableProcessors());
  }
}
