package org.overhear.protocols.score;

import java.util.List;
import java.util.Map;
import org.overhear.core.metrics.Measurements;
import org.overhear.core.observe.Observer;

/** Adds one protocol's own figures to results. It is found as a service. */
public interface Scorer {
  String protocol();

  Score begin(Truth truth);

  /** Watches one run. */
  interface Score extends Observer {
    /** Keys to add to the result, in order. Values are numbers, text, lists and maps of those. */
    Map<String, Object> figures(Measurements measured);

    default List<String> warnings() {
      return List.of();
    }
  }
}
