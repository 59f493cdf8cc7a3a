package org.overhear.core.actor;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.overhear.core.mac.Medium;
import org.overhear.core.metrics.MediumMeters;
import org.overhear.core.metrics.Meters;
import org.overhear.core.node.HandshakeHook;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.radio.Links;
import org.overhear.core.radio.Propagation;
import org.overhear.core.spec.LinkSpec;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.core.spec.Topology;
import org.overhear.core.time.Scheduler;
import org.overhear.core.traffic.Ledger;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;

class GuardedHandshakeTest {
  private static final NetworkSpec NETWORK =
      new NetworkSpec(
          7,
          1,
          List.of("A"),
          new Topology.Graph(List.of()),
          LinkSpec.of(LinkProfile.DEFAULT),
          List.of(),
          List.of());

  @Test
  void anErrorInAHooksAnswerIsBlamedOnItsNode() {
    try (Backplane backplane = new Backplane()) {
      HandshakeHook guarded = new GuardedHandshake(new Broken(), actor(backplane));
      assertThatThrownBy(guarded::ctsTrailerLength)
          .isInstanceOf(NodeFailure.class)
          .hasMessage("on node A at 0s with seed 7: java.lang.AssertionError: broken");
    }
  }

  private static NodeActor actor(Backplane backplane) {
    Scheduler clock = new Scheduler();
    Meters meters = new Meters();
    Links links = new Links(NETWORK);
    MediumMeters tap = new MediumMeters(meters, clock, packet -> "other", meters);
    Medium medium = new Medium(NETWORK, clock, new Propagation(NETWORK, links), tap);
    Ledger ledger = new Ledger(List.of(), clock, meters, meters);
    return new NodeActor(
        new World(NETWORK, clock, backplane, links, medium, ledger, meters, List.of()), 0);
  }

  private static final class Broken implements HandshakeHook {
    @Override
    public Bytes rtsTrailer(Address receiver, Packet packet) {
      return Bytes.EMPTY;
    }

    @Override
    public Optional<Bytes> ctsTrailer(Address requester, Bytes rtsTrailer) {
      return Optional.empty();
    }

    @Override
    public int ctsTrailerLength() {
      throw new AssertionError("broken");
    }
  }
}
