package org.overhear.protocols.aodv;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.overhear.core.agent.RouteView;
import org.overhear.core.metrics.Measurements;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.spec.Addresses;
import org.overhear.core.spec.Track;
import org.overhear.core.time.RandomStream;
import org.overhear.protocols.Lab;
import org.overhear.protocols.run.Run;
import org.overhear.wire.Address;

public class LoopFreedomTest {
  private static final int NODES = 12;
  private static final int SECONDS = 90;

  @Property(tries = 60, seed = "3561", shrinking = ShrinkingMode.OFF)
  void noRouteEverLoopsAndEveryPacketHasOneFate(@ForAll long seed) {
    assertLoopFree(troubledNetwork(seed));
  }

  /** Runs a {@link #troubledNetwork}, and looks at every table ten times a second. */
  public static void assertLoopFree(Lab lab) {
    try (Run run = lab.start()) {
      for (long time = 0; time <= Lab.nanos(SECONDS); time += Lab.nanos(0.1)) {
        run.emulation().advanceTo(time);
        List<List<RouteView>> tables = new ArrayList<>();
        for (int node = 0; node < NODES; node++) {
          tables.add(run.emulation().routes(node));
        }
        assertThat(destinationWithALoop(tables)).as("at %d ns", time).isEmpty();
      }
      Measurements.Data data = run.findings().measured().data();
      assertThat(data.dropped())
          .doesNotContainKey("ttl-expired")
          .allSatisfy((cause, count) -> assertThat(count).isNotNegative());
      assertThat(
              data.delivered()
                  + data.inFlight()
                  + data.dropped().values().stream().mapToLong(count -> count).sum())
          .isEqualTo(data.sent());
    }
  }

  @Test
  void theCheckSeesALoop() {
    Address far = Addresses.of(2);
    List<List<RouteView>> tables =
        List.of(
            List.of(new RouteView(far, Addresses.of(1), 2)),
            List.of(new RouteView(far, Addresses.of(0), 3)),
            List.of());

    assertThat(destinationWithALoop(tables)).contains(far);
  }

  private static Optional<Address> destinationWithALoop(List<List<RouteView>> tables) {
    Map<Address, Map<Address, Address>> nextHops = new HashMap<>();
    for (int node = 0; node < tables.size(); node++) {
      for (RouteView route : tables.get(node)) {
        nextHops
            .computeIfAbsent(route.destination(), absent -> new HashMap<>())
            .put(Addresses.of(node), route.nextHop());
      }
    }
    return nextHops.keySet().stream()
        .filter(destination -> loops(nextHops.get(destination)))
        .findAny();
  }

  private static boolean loops(Map<Address, Address> nextHop) {
    for (Address start : nextHop.keySet()) {
      Address at = start;
      for (int hops = 0; hops <= nextHop.size() && at != null; hops++) {
        at = nextHop.get(at);
      }
      if (at != null) {
        return true;
      }
    }
    return false;
  }

  /** Movement, loss, link failures and reboots, with AODV's options drawn at random. */
  public static Lab troubledNetwork(long seed) {
    RandomGenerator random = new RandomStream(seed, "trouble");
    List<Track> tracks = new ArrayList<>();
    double pace = random.nextDouble(10, 200);
    for (int node = 0; node < NODES; node++) {
      Track.Builder track = new Track.Builder();
      for (double time = 0; time < SECONDS + 2 * pace; time += random.nextDouble(pace, 2 * pace)) {
        track.add(Lab.nanos(time), random.nextDouble(800), random.nextDouble(400));
      }
      tracks.add(track.build());
    }
    long[] firstSequences = {0, 0x7FFF_FFFDL, 0xFFFF_FFFDL};
    Lab lab =
        Lab.moving(tracks)
            .seed(seed)
            .duration(SECONDS)
            .link(
                LinkProfile.DEFAULT
                    .withMac(LinkProfile.Mac.values()[random.nextInt(3)])
                    .withLoss(0.1 * random.nextInt(3)))
            .protocol(
                "aodv",
                "hello",
                random.nextBoolean(),
                "local-repair",
                random.nextBoolean(),
                "gratuitous",
                random.nextBoolean(),
                "rrep-ack",
                random.nextBoolean(),
                "destination-only",
                random.nextInt(4) == 0,
                "initial-sequence",
                firstSequences[random.nextInt(3)]);
    for (int i = 0; i < 12; i++) {
      int one = random.nextInt(NODES);
      int other = (one + random.nextInt(1, NODES)) % NODES;
      double start = random.nextDouble(SECONDS);
      lab.flow(
          one,
          other,
          start / 2,
          start / 2 + random.nextDouble(SECONDS),
          random.nextDouble(0.1, 3),
          64);
      int third = (one + random.nextInt(1, NODES)) % NODES;
      lab.linkAt(start, one, third, false).linkAt(start + random.nextDouble(20), one, third, true);
      if (i < 3) {
        lab.powerAt(start, third, false)
            .powerAt(start + 0.01 + random.nextExponential(), third, true);
      }
    }
    return lab;
  }
}
