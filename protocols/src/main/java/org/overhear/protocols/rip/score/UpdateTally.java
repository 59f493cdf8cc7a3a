package org.overhear.protocols.rip.score;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.overhear.core.metrics.Measurements;
import org.overhear.protocols.rip.api.UpdateEvent;
import org.overhear.wire.Address;
import org.overhear.wire.rip.RipTypes;

/** Follows each tampered update to what honest routers made of it. */
final class UpdateTally {
  private record Key(Address origin, long number) {}

  private final Set<Integer> malicious;
  private final Map<Key, Set<UpdateEvent.Step>> tampered = new HashMap<>();
  private final Set<Key> wronglyDetected = new HashSet<>();
  private long sent;

  UpdateTally(Set<Integer> malicious) {
    this.malicious = malicious;
  }

  void count(int reporter, UpdateEvent event) {
    Key key = new Key(event.origin(), event.number());
    UpdateEvent.Step step = event.step();
    if (step == UpdateEvent.Step.TAMPERED) {
      tampered.put(key, EnumSet.noneOf(UpdateEvent.Step.class));
    } else if (step == UpdateEvent.Step.SENT || !malicious.contains(reporter)) {
      sent += step == UpdateEvent.Step.SENT ? 1 : 0;
      Set<UpdateEvent.Step> life = tampered.get(key);
      if (life != null) {
        life.add(step);
      } else if (step == UpdateEvent.Step.DETECTED) {
        wronglyDetected.add(key);
      }
    }
  }

  Map<String, Object> figures(Measurements measured) {
    Measurements.Volume responses = measured.control().get("rip-response");
    boolean trees = measured.control().containsKey(RipTypes.UPDATE);
    long all = having(UpdateEvent.Step.SENT);
    long detected = having(UpdateEvent.Step.DETECTED);
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("sent", trees || responses == null ? sent : responses.packets());
    figures.put("tampered", all);
    figures.put("checked", having(UpdateEvent.Step.PASSED, UpdateEvent.Step.DETECTED));
    figures.put("detected", detected);
    figures.put("detection_ratio", (double) detected / all);
    if (trees) {
      figures.put("accepted", having(UpdateEvent.Step.ACCEPTED));
    }
    figures.put("falsely_detected", wronglyDetected.size());
    return figures;
  }

  private long having(UpdateEvent.Step... anyOf) {
    return tampered.values().stream()
        .filter(life -> !Collections.disjoint(life, List.of(anyOf)))
        .count();
  }
}
