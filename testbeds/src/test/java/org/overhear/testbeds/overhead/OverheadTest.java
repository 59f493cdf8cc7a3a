package org.overhear.testbeds.overhead;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.overhear.crypto.SignatureScheme;
import org.overhear.protocols.run.Catalogue;
import org.overhear.testbeds.scenario.ScenarioSource;
import org.overhear.testbeds.statistics.Estimate;

class OverheadTest {
  private static final Catalogue CATALOGUE = Catalogue.builtIn();
  private static final MessageSizes.Probe FOUR_NEIGHBOURS = new MessageSizes.Probe("neighbours", 4);

  private static Scheme scheme(String protocol, String defence) {
    return Scheme.all(CATALOGUE).stream()
        .filter(each -> each.protocol().name().equals(protocol) && each.defence().equals(defence))
        .findFirst()
        .orElseThrow();
  }

  private static List<Integer> sizes(String protocol, String defence, String message) {
    return new MessageSizes(scheme(protocol, defence), CATALOGUE)
        .measure().stream()
            .filter(row -> row.message().equals(message))
            .map(row -> row.bytes().get(FOUR_NEIGHBOURS))
            .toList();
  }

  @Test
  void plainMessagesHaveTheSizesOfTheirStandards() {
    assertThat(sizes("aodv", "none", "rreq")).containsExactly(24);
    assertThat(sizes("rip", "none", "rip-response")).containsExactly(4 + 5 * 20);
    // RFC 4822 adds an entry, and a trailer with a header of 4 bytes.
    assertThat(sizes("rip", "hmac", "rip-response")).containsExactly(4 + 5 * 20 + 20 + 4 + 32);
  }

  @Test
  void aSignedMessageGrowsWithItsSignature() {
    List<Integer> sizes = sizes("aodv", "secure-neighbour", "neighbour-reply");
    assertThat(sizes.stream().map(size -> size - sizes.get(0)))
        .containsExactly(0, 64 - 48, 64 - 48, 128 - 48, 256 - 48);
  }

  @Test
  void aLongerReplyDelaysDiscoveryByItsAirTime() {
    Delays plain = Delays.measure(scheme("aodv", "none"));
    Delays marked = Delays.measure(scheme("aodv", "trust-field"));
    // Three more bytes at 2 Mb/s on each of five hops.
    assertThat(Estimate.ofDifference(marked.discovery(), plain.discovery()).text())
        .isEqualTo("0.06 ± 0");
  }

  @Test
  void aCostTableIsPartOfAScenario() {
    String costs =
        new CostTable(new HostTimings(SignatureScheme.ED25519, 30.5, 65, 0.8, 0.2, 1.5)).yaml();
    String scenario =
        "version: 1\nduration: 1s\nprotocol: aodv\ntopology: {edges: [[A, B]]}\n" + costs;
    assertThat(
            ScenarioSource.parse(scenario, Path.of(""), CATALOGUE)
                .resolve()
                .experiment()
                .crypto()
                .costs()
                .sign())
        .isEqualTo(Duration.ofNanos(30_500));
  }
}
