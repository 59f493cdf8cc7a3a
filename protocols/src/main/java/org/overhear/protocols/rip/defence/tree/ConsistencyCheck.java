package org.overhear.protocols.rip.defence.tree;

import com.google.auto.service.AutoService;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Hooks;

/** The baseline that misses any lie about a leaf of the tree. */
@AutoService(Defence.class)
public final class ConsistencyCheck extends TreeDefence {
  @Override
  public String name() {
    return "consistency-check";
  }

  @Override
  public String summary() {
    return "Each receiver traces an update's antecedents back to its root and compares hop lengths.";
  }

  @Override
  public Hooks install(Context context) {
    return new CheckingReceiver(context, TreeChecks::consistency);
  }
}
