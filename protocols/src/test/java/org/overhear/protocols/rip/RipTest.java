package org.overhear.protocols.rip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.overhear.protocols.rip.Networks.wired;
import static org.overhear.protocols.rip.Networks.wrongRoutes;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overhear.core.spec.Addresses;
import org.overhear.protocols.Air;
import org.overhear.protocols.Lab;
import org.overhear.protocols.api.Unworkable;
import org.overhear.protocols.rip.api.Datagrams;
import org.overhear.protocols.run.Run;
import org.overhear.wire.Address;
import org.overhear.wire.rip.RipEntry;
import org.overhear.wire.rip.RipMessage;

class RipTest {
  private static final Address NETWORK = Address.parse("192.0.2.0");

  private static RipMessage offer(int metric) {
    return RipMessage.response(
        List.of(new RipEntry(2, 7, NETWORK, Address.parse("255.255.255.0"), Address.ANY, metric)));
  }

  private record Told(long time, Address neighbour, RipMessage message) {}

  private static List<Told> responses(Air air, int node) {
    return air.frames.stream()
        .filter(sent -> sent.node() == node)
        .flatMap(
            sent ->
                Datagrams.ripMessage(sent.frame().hop()).stream()
                    .map(
                        envelope ->
                            new Told(sent.time(), sent.frame().hop().to(), envelope.message())))
        .filter(told -> told.message().command() == RipMessage.RESPONSE)
        .toList();
  }

  /** The metric that a neighbour was last given for the network before a time, or 0 if none. */
  private static int metricTold(Air air, int neighbour, double from, double to) {
    return responses(air, 1).stream()
        .filter(told -> told.neighbour().equals(Addresses.of(neighbour)))
        .filter(told -> told.time() >= Lab.nanos(from) && told.time() < Lab.nanos(to))
        .flatMap(told -> told.message().entries().stream())
        .filter(entry -> entry.address().equals(NETWORK) && entry.tag() == 7)
        .map(RipEntry::metric)
        .reduce(0, (earlier, later) -> later);
  }

  @Test
  void aRouteIsPassedOnPoisonedBackTimedOutAndCollected() {
    Air air = new Air();
    wired(Lab.chain(3)).defence(Script.speaker(0, Map.of(10.0, offer(3)))).duration(400).run(air);
    assertThat(metricTold(air, 2, 10, 15.1)).as("triggered").isEqualTo(4);
    assertThat(metricTold(air, 0, 10, 50)).as("poisoned").isEqualTo(16);
    assertThat(metricTold(air, 2, 150, 190)).isEqualTo(4);
    assertThat(metricTold(air, 2, 190, 195.1)).as("180 s later").isEqualTo(16);
    assertThat(metricTold(air, 2, 270, 310)).isEqualTo(16);
    assertThat(metricTold(air, 2, 310.1, 400)).as("another 120 s later").isZero();
  }

  @Test
  void versionOneIsReadWithTheMaskOfItsClass() {
    RipEntry entry = new RipEntry(2, 0, NETWORK, Address.ANY, Address.ANY, 1);
    RipMessage old = new RipMessage(RipMessage.RESPONSE, 1, 0, null, List.of(entry));
    Air air = new Air();
    wired(Lab.chain(3)).defence(Script.speaker(0, Map.of(10.0, old))).run(air);
    assertThat(responses(air, 1).stream().flatMap(told -> told.message().entries().stream()))
        .contains(new RipEntry(2, 0, NETWORK, Address.parse("255.255.255.0"), Address.ANY, 2));
  }

  @ParameterizedTest
  @CsvSource({"16,false,", "17,true,", "16,false,trusted-router"})
  void routesSpanFifteenHopsAndAWiderNetworkGetsAWarning(
      int nodes, boolean warned, String defence) {
    Lab lab = wired(Lab.chain(nodes)).duration(80);
    try (Run run = (defence == null ? lab : lab.defence(defence)).start()) {
      assertThat(wrongRoutes(run, nodes, 79)).isEmpty();
      assertThat(run.findings().warnings())
          .hasSize(warned ? 1 : 0)
          .allMatch(text -> text.contains("15 hops"));
    }
  }

  @Test
  void largeTablesGoInPacketsOf25ThatDoNotOverflowTheQueue() {
    // The hub's regular update is 39 × 2 packets, more than its queue holds.
    int[] star = IntStream.range(1, 40).flatMap(leaf -> IntStream.of(0, leaf)).toArray();
    Air air = new Air();
    wired(Lab.edges(star)).protocol("rip", "jitter", false).duration(40).run(air);
    assertThat(responses(air, 0))
        .filteredOn(told -> told.time() >= Lab.nanos(30) && !told.neighbour().isGroup())
        .hasSize(78)
        .extracting(told -> told.message().entries().size())
        .containsOnly(25, 15);
  }

  @Test
  void aTimeoutShorterThanTheUpdatesIsRefused() {
    assertThatThrownBy(() -> Lab.chain(2).protocol("rip", "timeout", Lab.seconds(20)).run())
        .isInstanceOf(Unworkable.class);
  }
}
