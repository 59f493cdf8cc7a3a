package org.overhear.testbeds.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.overhear.testbeds.output.TextTable;

/** What a sweep found, and how many of its runs failed. */
public final class Outcome {
  final Summary summary;
  final List<Assessment> assessments;
  private final int failed;

  Outcome(Summary summary, List<Assessment> assessments, int failed) {
    this.summary = summary;
    this.assessments = assessments;
    this.failed = failed;
  }

  public int failed() {
    return failed;
  }

  /** One for each claim. */
  public List<String> verdicts() {
    return assessments.stream().map(Assessment::verdict).toList();
  }

  /** The claims, or the featured metrics of a study that makes none. */
  public List<ObjectNode> json() {
    return assessments.isEmpty()
        ? summary.unjudged()
        : assessments.stream().map(Assessment::json).toList();
  }

  /** The same in Markdown. */
  public String table() {
    if (assessments.isEmpty()) {
      return summary.matrix();
    }
    TextTable table =
        new TextTable(
            List.of("Claim", "Published", "Measured (95% interval)", "Verdict", "Reason"));
    assessments.forEach(assessment -> table.row(assessment.cells()));
    return table.text();
  }
}
