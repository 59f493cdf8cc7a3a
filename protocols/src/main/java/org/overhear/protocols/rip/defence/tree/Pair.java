package org.overhear.protocols.rip.defence.tree;

import com.google.auto.service.AutoService;
import java.util.List;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Hooks;

/** The baseline that makes the trusted router's check without a trusted router. */
@AutoService(Defence.class)
public final class Pair extends TreeDefence {
  public Pair() {
    super("pair", "Each receiver rebuilds an update's tree and compares path sums.", List.of());
  }

  @Override
  public Hooks install(Context context) {
    return new CheckingReceiver(context, TreeChecks::pathSums);
  }
}
