package org.overhear.testbeds.conform;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.overhear.testbeds.conform.play.Verdict;
import org.overhear.testbeds.conform.play.Verdict.Status;
import org.overhear.testbeds.input.Words;
import org.overhear.testbeds.output.Json;

/** How all the scripts of one command came out, in their order. */
record Results(List<Timed> all) {
  /** A verdict and how long it took by the wall clock. */
  record Timed(Verdict verdict, Duration took) {}

  long count(Status status) {
    return all.stream().filter(result -> result.verdict().status() == status).count();
  }

  /** Scripts that were all skipped have shown nothing. */
  boolean areSound() {
    return count(Status.FAILED) == 0 && count(Status.PASSED) > 0;
  }

  String summary() {
    long skipped = count(Status.SKIPPED);
    return "%s: %s passed, %s failed%s.%n"
        .formatted(
            Words.count(all.size(), "script"),
            count(Status.PASSED),
            count(Status.FAILED),
            skipped == 0 ? "" : ", " + skipped + " skipped");
  }

  ArrayNode toJson() {
    ArrayNode array = Json.array();
    for (Timed result : all) {
      Verdict verdict = result.verdict();
      array
          .addObject()
          .put("script", verdict.script().name())
          .put("clause", verdict.script().clause())
          .put("behaviour", verdict.script().behaviour())
          .put("status", verdict.status().name().toLowerCase(Locale.ROOT))
          .put("message", verdict.status() == Status.PASSED ? null : verdict.message());
    }
    return array;
  }
}
