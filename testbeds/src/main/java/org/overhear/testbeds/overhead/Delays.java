package org.overhear.testbeds.overhead;

import java.util.List;
import java.util.stream.LongStream;
import org.overhear.core.metrics.Measurements;
import org.overhear.core.node.LinkProfile;
import org.overhear.crypto.CryptoSettings;
import org.overhear.protocols.run.Run;

/** A scheme's delays on a quiet 802.11b chain at the default costs: milliseconds, for each seed. */
record Delays(List<Measurements> runs) {
  static final int HOPS = 5;
  static final int SEEDS = 10;

  static Delays measure(Scheme scheme) {
    List<Measurements> runs =
        LongStream.rangeClosed(1, SEEDS)
            .mapToObj(
                seed ->
                    scheme.on(
                        Shape.chain(HOPS),
                        LinkProfile.DEFAULT,
                        CryptoSettings.DEFAULT.signature(),
                        seed,
                        List.of()))
            .map(experiment -> Run.complete(experiment).measured())
            .toList();
    return new Delays(runs);
  }

  /** The search for a route; NaN if the protocol does not search. */
  double[] discovery() {
    return runs.stream()
        .map(run -> run.timings().get("route-discovery"))
        .mapToDouble(spread -> spread == null ? Double.NaN : spread.mean())
        .toArray();
  }

  /** A data packet's median delay, divided by the hops. */
  double[] perHop() {
    return runs.stream().mapToDouble(run -> run.data().delay().median() / HOPS).toArray();
  }
}
