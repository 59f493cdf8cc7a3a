import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.overhear.core.node.Hop;
import org.overhear.protocols.api.*;

/** An attack on any protocol: it behaves, then drops everything, by turns. */
public class OnOff implements Attack {
  static final Option<Duration> PERIOD =
      Option.period("period", Duration.ofSeconds(10), "Time from one bad spell to the next.");
  static final Option<Double> BAD = Option.fraction("bad", 0.3, "Share of the time that it drops.");

  @Override public String name() { return "on-off"; }
  @Override public String summary() { return "Drops all data for a part of each period."; }
  @Override public List<Option<?>> options() { return List.of(PERIOD, BAD); }

  @Override
  public Hooks install(Context context, Adversary adversary) {
    long period = context.options().get(PERIOD).toNanos();
    double bad = context.options().get(BAD);
    return new Hooks() {
      @Override
      public void onForward(Hop hop, Consumer<Hop> next) {
        if (hop.packet().isData() && context.node().now() % period < bad * period) {
          adversary.drop(hop.packet());
        } else {
          next.accept(hop);
        }
      }
    };
  }
}
