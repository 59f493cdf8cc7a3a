package org.overhear.protocols.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.overhear.core.metrics.Measurements;
import org.overhear.core.node.Hop;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.node.LinkProfile.Mac;
import org.overhear.core.observe.DataPacket;
import org.overhear.core.observe.Observer;
import org.overhear.core.spec.Fading;
import org.overhear.core.spec.LinkSpec;
import org.overhear.protocols.Air;
import org.overhear.protocols.Lab;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Hooks;
import org.overhear.wire.link.WifiFrame;

class MacTest {
  private static final LinkProfile DCF = LinkProfile.DEFAULT;

  private static Lab pair() {
    return Lab.chain(2).protocol("direct");
  }

  @Test
  void anExchangeIsSpacedBySifsAndReservesTheMediumToItsEnd() {
    Air air = new Air();
    pair().link(DCF.withRts(true)).flow(0, 1, 1, 1.5, 1, 512).run(air);

    assertThat(air.frames)
        .extracting(sent -> sent.frame().bytes().length())
        .containsExactly(20, 14, 576, 14);
    long end = air.frames.get(3).end();
    for (int i = 0; i < 3; i++) {
      Air.Sent sent = air.frames.get(i);
      assertThat(air.frames.get(i + 1).time() - sent.end()).isEqualTo(10_000);
      assertThat(sent.frame().header().duration() * 1000L).isEqualTo(end - sent.end());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DCF", "IDEAL"})
  void aFrameIsTriedSevenTimesAndThenReported(Mac mac) {
    Air air = new Air();
    Measurements measured =
        Lab.grid(2, 1, 251)
            .protocol("direct")
            .mac(mac)
            .flow(0, 1, 1, 1.5, 1, 100)
            .run(air)
            .measured();

    assertThat(air.frames)
        .extracting(sent -> ((WifiFrame.Data) sent.frame().header()).retry())
        .containsExactly(false, true, true, true, true, true, true);
    assertThat(measured.data().dropped()).containsEntry("link-failure", 1L);
  }

  @ParameterizedTest
  @EnumSource(names = {"DCF", "IDEAL"})
  void retriesRepairLossAndLostAcksMakeNoDuplicates(Mac mac) {
    Measurements.Data data =
        pair()
            .link(DCF.withMac(mac).withLoss(0.6))
            .duration(600)
            .flow(0, 1, 0, 599, 10, 100)
            .run()
            .measured()
            .data();

    assertThat(data.deliveryRatio()).isCloseTo(1 - Math.pow(0.6, 7), within(0.008));
    assertThat(data.duplicates()).isZero();
  }

  @Test
  void theNavSilencesAStationThatHeardOnlyTheCts() {
    Air air = new Air();
    // Node 2's packet comes in the middle of node 0's data frame, which it cannot hear.
    Lab.chain(3)
        .protocol("direct")
        .link(DCF.withRts(true))
        .flow(0, 1, 1, 1.5, 1, 1000)
        .flow(2, 1, 1.002, 1.5, 1, 1000)
        .run(air);

    assertThat(air.frames).extracting(Air.Sent::node).containsExactly(0, 1, 0, 1, 2, 1, 2, 1);
    assertThat(air.frames.get(4).time()).isGreaterThanOrEqualTo(air.frames.get(3).end() + 50_000);
  }

  @ParameterizedTest
  @CsvSource({"0.001, 364000", "0.0001, 50000"})
  void eifsFollowsOnlyAFrameWhosePreambleWasReceived(double overlapAfter, long space) {
    for (long seed = 1; seed <= 5; seed++) {
      Air air = new Air();
      // 0 and 2 collide at 1 on their way to 3 and 4, which 1 cannot hear. 1 has a packet waiting.
      Lab.edges(0, 1, 1, 2, 0, 3, 2, 4, 1, 5)
          .protocol("direct")
          .seed(seed)
          .flow(0, 3, 1, 1.5, 1, 1000)
          .flow(2, 4, 1 + overlapAfter, 1.5, 1, 1000)
          .flow(1, 5, 1.002, 1.5, 1, 10)
          .run(air);

      long idle =
          air.frames.stream().filter(sent -> sent.node() == 1).findFirst().orElseThrow().time()
              - air.frames.get(1).end();
      assertThat(idle - space).isBetween(0L, 31 * 20_000L);
      assertThat((idle - space) % 20_000).isZero();
    }
  }

  @Test
  void stationsThatStartTogetherHearNothingOfEachOther() {
    Air air = new Air();
    Measurements measured =
        pair().flow(0, 1, 1, 1.5, 1, 100).flow(1, 0, 1, 1.5, 1, 100).run(air).measured();

    assertThat(air.frames.get(1).time()).isEqualTo(air.frames.get(0).time());
    assertThat(((WifiFrame.Data) air.frames.get(2).frame().header()).retry()).isTrue();
    assertThat(measured.mac().collisions()).isEqualTo(2);
    assertThat(measured.data().delivered()).isEqualTo(2);
  }

  @Test
  void hiddenTerminalsDoNotCollideOnTheIdealMac() {
    Measurements measured =
        Lab.chain(3)
            .protocol("direct")
            .mac(Mac.IDEAL)
            .flow(0, 1, 0, 20, 200, 1000)
            .flow(2, 1, 0, 20, 200, 1000)
            .run()
            .measured();

    assertThat(measured.data().delivered()).isEqualTo(8000);
    assertThat(measured.mac().frames()).isEqualTo(16000);
  }

  @Test
  void theQueueIsBounded() {
    Measurements.Data data = pair().flow(0, 1, 1, 1.0001, 1e6, 1000).run().measured().data();

    assertThat(data.delivered()).isEqualTo(1 + LinkSpec.DEFAULT_QUEUE_PACKETS);
    assertThat(data.dropped()).containsEntry("queue-full", 49L);
  }

  @Test
  void aWireCarriesItsRateLessFraming() {
    Measurements.Data data =
        pair().mac(Mac.WIRED).flow(0, 1, 0, 30, 400, 1000).run().measured().data();

    assertThat(data.deliveredBytes() * 8 / 30.0)
        .isCloseTo(2e6 * 1000 / (1000 + 28 + 38), withinPercentage(0.1));
  }

  @ParameterizedTest
  @EnumSource
  void aLargePacketCrossesAsFragments(Mac mac) {
    Air air = new Air();
    Measurements.Data data = pair().mac(mac).flow(0, 1, 1, 1.5, 1, 5000).run(air).measured().data();

    assertThat(air.frames.stream().map(sent -> sent.frame().hop()).filter(hop -> hop != null))
        .extracting(hop -> hop.packet().length())
        .containsExactly(1500, 1500, 1500, 20 + 5008 - 3 * 1480);
    assertThat(data.delivered()).isOne();
  }

  @Test
  void aLostFragmentLosesItsPacket() {
    Measurements.Data data =
        pair()
            .link(DCF.withMac(Mac.WIRED).withLoss(0.1))
            .duration(201)
            .flow(0, 1, 0, 200, 20, 5000)
            .run()
            .measured()
            .data();

    assertThat(data.deliveryRatio()).isCloseTo(Math.pow(0.9, 4), within(0.025));
    assertThat(data.dropped()).containsEntry("link-loss", data.sent() - data.delivered());
  }

  @Test
  void overhearingSuffersTheSameLossAndCountsARetryOnce() {
    Listener listener = new Listener();
    Lab.grid(3, 1, 10)
        .protocol("direct")
        .defence(listener)
        .link(DCF.withLoss(0.3))
        .duration(201)
        .flow(0, 1, 0, 200, 20, 100)
        .run();

    // Each attempt is the last with chance 0.7 squared, and the listener misses it with 0.3.
    double missesAll = 0.49 * 0.3 / (1 - 0.51 * 0.3);
    assertThat(listener.overheard.size() / 4000.0).isCloseTo(1 - missesAll, within(0.02));
    assertThat(listener.overheard).doesNotHaveDuplicates();
  }

  /** The chance that a gamma variable of mean 1 exceeds x: exp(-x), or for m = 3 a Poisson sum. */
  @ParameterizedTest
  @CsvSource({"1, 125, 0.7788", "1, 250, 0.3679", "1, 375, 0.1054", "3, 200, 0.6983"})
  void fadingDependsOnDistance(double m, double metres, double chance) {
    LinkSpec link =
        new LinkSpec(DCF.withMac(Mac.IDEAL), new Fading.Nakagami(m, 2), 50, Long.MAX_VALUE);
    Measurements.Mac mac =
        Lab.grid(2, 1, metres)
            .protocol("direct")
            .link(link)
            .flow(0, 1, 0, 30, 100, 10)
            .run()
            .measured()
            .mac();

    assertThat((double) mac.ack() / (mac.frames() - mac.ack())).isCloseTo(chance, within(0.02));
  }

  @Test
  void gilbertElliottLossComesInBursts() {
    Fading bursts = new Fading.GilbertElliott(Lab.nanos(0.4), Lab.nanos(0.1), 0, 1);
    List<Long> delivered = new ArrayList<>();
    Map<String, Long> dropped =
        pair()
            .link(new LinkSpec(DCF.withMac(Mac.WIRED), bursts, 50, Long.MAX_VALUE))
            .duration(401)
            .flow(0, 1, 0, 400, 100, 10)
            .run(
                new Observer() {
                  @Override
                  public void delivered(long time, DataPacket packet) {
                    delivered.add(packet.sequence());
                  }
                })
            .measured()
            .data()
            .dropped();

    long gaps =
        IntStream.range(1, delivered.size())
            .filter(i -> delivered.get(i) - delivered.get(i - 1) > 1)
            .count();
    double leavesBadState = 0.8 * (1 - Math.exp(-(1 / 0.4 + 1 / 0.1) * 0.01));
    assertThat(dropped.get("link-loss") / 40_000.0).isCloseTo(0.2, within(0.03));
    assertThat((double) dropped.get("link-loss") / gaps)
        .isCloseTo(1 / leavesBadState, withinPercentage(12));
  }

  private static final class Listener implements Defence {
    final List<Hop> overheard = new ArrayList<>();

    @Override
    public String name() {
      return "listener";
    }

    @Override
    public String summary() {
      return "Keeps what it overhears.";
    }

    @Override
    public Hooks install(Context context) {
      context.node().overhear();
      return new Hooks() {
        @Override
        public void onOverhear(Hop hop) {
          overheard.add(hop);
        }
      };
    }
  }
}
