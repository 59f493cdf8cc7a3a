package org.overhear.protocols.attack;

import com.google.auto.service.AutoService;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.overhear.core.node.Hop;
import org.overhear.protocols.api.Adversary;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.stack.Listed;

/** Loses nothing, so a defence that only counts packets sees nothing. */
@AutoService(Attack.class)
public final class Delay extends Listed implements Attack {
  private static final Option<Double> SHARE =
      Option.fraction("share", 0.5, "Share of the data to hold.");
  private static final Option<Duration> HOLD =
      Option.duration("hold", Duration.ofSeconds(2), "How long to hold it.");

  public Delay() {
    super(
        "delay",
        "Routes honestly, then holds some of the data before forwarding it.",
        List.of(SHARE, HOLD));
  }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    RandomGenerator random = context.node().random("delay");
    double share = context.options().get(SHARE);
    Duration hold = context.options().get(HOLD);
    return new Hooks() {
      @Override
      public void onForward(Hop hop, Consumer<Hop> next) {
        if (hop.packet().isData() && random.nextDouble() < share) {
          adversary.acted();
          context.node().after(hold, () -> next.accept(hop));
        } else {
          next.accept(hop);
        }
      }
    };
  }
}
