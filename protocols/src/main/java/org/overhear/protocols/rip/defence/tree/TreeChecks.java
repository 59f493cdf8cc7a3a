package org.overhear.protocols.rip.defence.tree;

import java.util.List;
import java.util.Optional;
import org.overhear.core.node.Event;
import org.overhear.core.node.Node;
import org.overhear.protocols.rip.api.RouteTrees;
import org.overhear.protocols.rip.api.UpdateEvent;
import org.overhear.wire.rip.Sealed.Update;
import org.overhear.wire.rip.TreeEntry;

/** The published checks of an update. Each says what is wrong with it, if anything. */
public final class TreeChecks {
  private TreeChecks() {}

  /** Consistency Check: tracing the antecedents back to the root must take each hop length. */
  static Optional<String> consistency(Update update) {
    return compare(update, false);
  }

  /** PAIR and the trusted router: the net path sum, calculated less received, must be 0 too. */
  public static Optional<String> pathSums(Update update) {
    return compare(update, true);
  }

  private static Optional<String> compare(Update update, boolean sums) {
    Optional<List<TreeEntry>> rebuilt = RouteTrees.rebuilt(update.origin(), update.entries());
    if (rebuilt.isEmpty()) {
      return Optional.of("its antecedents do not form a tree");
    }
    for (int i = 0; i < update.entries().size(); i++) {
      TreeEntry received = update.entries().get(i);
      TreeEntry calculated = rebuilt.get().get(i);
      int netPathSum = calculated.pathSum() - received.pathSum();
      if (sums && netPathSum != 0) {
        return Optional.of("the net path sum of " + received.destination() + " is " + netPathSum);
      }
      if (calculated.hopLength() != received.hopLength()) {
        return Optional.of(
            received.destination()
                + " is "
                + calculated.hopLength()
                + " hops from the root, not "
                + received.hopLength());
      }
    }
    return Optional.empty();
  }

  /** Tells the experiment how a check came out, and the administrator if it failed. */
  public static void report(Node checker, Update update, Optional<String> fault) {
    UpdateEvent.Step step = fault.isEmpty() ? UpdateEvent.Step.PASSED : UpdateEvent.Step.DETECTED;
    checker.report(new UpdateEvent(step, update.origin(), update.number()));
    fault.ifPresent(
        reason ->
            checker.report(
                new Event.Accusation(
                    update.origin(), "update " + update.number() + ": " + reason)));
  }
}
