package org.overhear.testbeds.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.overhear.testbeds.output.Json;
import org.overhear.testbeds.statistics.Estimate;

/** A claim held against what was measured. */
record Assessment(String claim, Published published, Estimate measured, String note) {
  String verdict() {
    return published.judge(measured).outcome();
  }

  List<String> cells() {
    String interval =
        Double.isNaN(measured.margin())
            ? ""
            : " ("
                + published.format(measured.low())
                + " to "
                + published.format(measured.high())
                + ")";
    return List.of(
        claim, published.text(), published.format(measured.mean()) + interval, verdict(), reason());
  }

  private String reason() {
    return (published.judge(measured).reason() + " " + note).strip();
  }

  ObjectNode json() {
    return row(claim, measured)
        .put("published", published.value())
        .put("verdict", verdict())
        .put("reason", reason())
        .put("published_as", published.text());
  }

  /** A measurement for which nothing is published. */
  static ObjectNode row(String claim, Estimate measured) {
    ObjectNode json =
        Json.object().put("claim", claim).putNull("published").put("measured", measured.mean());
    if (Double.isNaN(measured.margin())) {
      json.putNull("ci95");
    } else {
      json.putArray("ci95").add(measured.low()).add(measured.high());
    }
    return json.putNull("verdict").put("seeds", measured.count());
  }
}
