package org.overhear.protocols.rip.defence.tree;

import com.google.auto.service.AutoService;
import java.util.List;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Hooks;

/** The baseline that misses any lie about a leaf of the tree. */
@AutoService(Defence.class)
public final class ConsistencyCheck extends TreeDefence {
  public ConsistencyCheck() {
    super(
        "consistency-check",
        "Each receiver traces an update's antecedents back to its root and compares hop lengths.",
        List.of());
  }

  @Override
  public Hooks install(Context context) {
    return new CheckingReceiver(context, TreeChecks::consistency);
  }
}
