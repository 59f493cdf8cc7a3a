package org.overhear.protocols.attack;

import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.overhear.core.node.Hop;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;

/** Drops a share of the data that it should forward. Attacks that attract data build on it. */
public class DataDropper implements Hooks {
  /** The option of every attack that drops what it attracts. */
  public static final Option<Double> DROP = dropOption(1);

  private final Adversary adversary;
  private final RandomGenerator random;
  private final double share;

  public DataDropper(Context context, Adversary adversary) {
    this(context, adversary, DROP);
  }

  DataDropper(Context context, Adversary adversary, Option<Double> drop) {
    this.adversary = adversary;
    random = context.node().random("drop");
    share = context.options().get(drop);
  }

  static Option<Double> dropOption(double share) {
    return Option.fraction("drop", share, "Share of the data to drop in place of forwarding it.");
  }

  @Override
  public void onForward(Hop hop, Consumer<Hop> next) {
    if (hop.packet().isData() && random.nextDouble() < share) {
      adversary.drop(hop.packet());
    } else {
      next.accept(hop);
    }
  }
}
