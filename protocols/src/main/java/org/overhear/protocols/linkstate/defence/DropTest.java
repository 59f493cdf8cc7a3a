package org.overhear.protocols.linkstate.defence;

import java.util.Map;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.jspecify.annotations.Nullable;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;

/** The paper's Algorithm 1: each neighbour is judged afresh after every N packets. */
final class DropTest {
  private static final int MAX_NEIGHBOURS = 4096;

  private static final class Window {
    int packets;
    int drops;
    double expectedDrops;
  }

  private final Post post;
  private final Reports reports;
  private final boolean enabled;
  private final int size;
  private final @Nullable Double givenQ;
  private final Map<Address, Window> windows = new BoundedMap<>(MAX_NEIGHBOURS);

  DropTest(Post post, Reports reports) {
    this.post = post;
    this.reports = reports;
    enabled = Monitor.DROP_TEST.isOn(post.options);
    size = post.options.getInt(Monitor.N);
    givenQ = post.options.find(Monitor.Q).orElse(null);
  }

  /** Equation 1: the chance of at least so many drops among so many packets. */
  static double pValue(int packets, double q, int drops) {
    return BinomialDistribution.of(packets, q).survivalProbability(drops - 1);
  }

  void observe(Handover handover, boolean dropped) {
    Window window = windows.computeIfAbsent(handover.neighbour, unused -> new Window());
    window.drops += dropped ? 1 : 0;
    window.expectedDrops +=
        givenQ != null
            ? givenQ
            : 1
                - StrictMath.pow(
                    1 - post.node.link().loss(), post.frames(handover.parcel.packet()));
    if (++window.packets < size) {
      return;
    }
    windows.remove(handover.neighbour);
    double p = pValue(size, Math.min(1, window.expectedDrops / size), Math.min(size, window.drops));
    if (enabled && p <= post.options.get(Monitor.ALPHA)) {
      reports.accuse(handover.neighbour, Reason.DROPS);
    }
  }

  /** Counts a packet that was observed as forwarded as a drop after all. */
  void charge(Address neighbour) {
    windows.computeIfAbsent(neighbour, unused -> new Window()).drops++;
  }
}
