package org.overhear.protocols.linkstate.defence;

import com.google.auto.service.AutoService;
import java.util.EnumSet;
import java.util.List;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.api.Options;
import org.overhear.protocols.api.Setup;
import org.overhear.protocols.api.Unworkable;
import org.overhear.protocols.stack.Listed;

/** Our own defence. Delivery rests on retransmission, so accusations can afford to be careful. */
@AutoService(Defence.class)
public final class Hardened extends Listed implements Defence {
  static final Option<Double> FALSE_ALARM =
      Option.fraction(
              "false-alarm",
              0.01,
              "The chance that anybody is wrongly accused in a whole run, at most.")
          .within(1e-30, 1);
  static final Option<Long> ATTEMPTS =
      Option.integer("attempts", 10, "How often a source sends a packet before it gives up.")
          .within(1, 200);

  public Hardened() {
    super(
        "hardened",
        "Signed links and histories, a sequential test, and retransmission round suspects.",
        List.of(
            FALSE_ALARM,
            ATTEMPTS,
            Post.PATIENCE,
            Post.ACK_TIMEOUT,
            Post.PROBATION,
            Post.CLOCK_ERROR,
            Post.UNSYNCHRONISED));
  }

  @Override
  public String protocol() {
    return "link-state";
  }

  @Override
  public void check(Options options, Setup setup) {
    if (setup.defences().contains("monitor")) {
      throw new Unworkable(
          "hardened and monitor each put their own history on a packet. Choose one of them.");
    }
  }

  @Override
  public Hooks install(Context context) {
    return new Guard(
        context,
        EnumSet.complementOf(EnumSet.of(Part.ATTESTATIONS, Part.REACTIVE, Part.OPEN_MEMBERSHIP)),
        Watchdog::new);
  }
}
