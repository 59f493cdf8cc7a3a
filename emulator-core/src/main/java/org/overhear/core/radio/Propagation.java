package org.overhear.core.radio;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.overhear.core.spec.Fading;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.core.spec.Topology;
import org.overhear.core.time.RandomStream;

/** Which nodes a transmission reaches, and at which of those it arrives damaged. */
public final class Propagation {
  private final Links links;
  private final double loss;
  private final RandomGenerator random;
  private final @Nullable DistanceFading fading;
  private final @Nullable Bursts bursts;

  public Propagation(NetworkSpec network, Links links) {
    this.links = links;
    loss = network.link().profile().loss();
    random = new RandomStream(network.seed(), "loss");
    RandomGenerator fades = new RandomStream(network.seed(), "fading");
    Fading model = network.link().fading();
    bursts = model instanceof Fading.GilbertElliott chain ? new Bursts(chain, fades) : null;
    fading =
        model instanceof Fading.Nakagami nakagami
                && network.topology() instanceof Topology.Placed placed
            ? new DistanceFading(nakagami, placed.tracks(), network.link().profile().range(), fades)
            : null;
  }

  /** The nodes that sense a transmission that starts now, in ascending order. */
  public int[] reached(int sender, long now) {
    return fading == null ? links.of(sender, now) : links.working(sender, fading.of(sender, now));
  }

  /** Whether {@link #damages} can ever be true. */
  public boolean isNoisy() {
    return loss > 0 || bursts != null;
  }

  /** Whether noise spoils a frame that ends now at one of the nodes it reached. */
  public boolean damages(int sender, int receiver, long now) {
    return (loss > 0 && random.nextDouble() < loss)
        || (bursts != null && bursts.loses(sender, receiver, now));
  }
}
