package org.overhear.protocols.rip.score;

import com.google.auto.service.AutoService;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.overhear.core.metrics.Measurements;
import org.overhear.core.node.Event;
import org.overhear.protocols.rip.api.UpdateEvent;
import org.overhear.protocols.score.Scorer;
import org.overhear.protocols.score.Truth;

/**
 * Adds {@code updates} and {@code update_overhead} to RIP's results, and warns of a wide network.
 */
@AutoService(Scorer.class)
public final class RipScorer implements Scorer {
  @Override
  public String protocol() {
    return "rip";
  }

  @Override
  public Score begin(Truth truth) {
    Distances distances = new Distances(truth.network());
    UpdateTally tally = new UpdateTally(truth.malicious());
    Overhead overhead = new Overhead(truth, distances);
    return new Score() {
      @Override
      public void reported(long time, int node, Event event) {
        if (event instanceof UpdateEvent update) {
          tally.count(node, update);
          if (update.step() == UpdateEvent.Step.SENT) {
            overhead.sent(node);
          }
        }
      }

      @Override
      public Map<String, Object> figures(Measurements measured) {
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("updates", tally.figures(measured));
        overhead.figures(measured).ifPresent(found -> figures.put("update_overhead", found));
        return figures;
      }

      @Override
      public List<String> warnings() {
        return distances.warning().stream().toList();
      }
    };
  }
}
