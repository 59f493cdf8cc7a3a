package org.overhear.testbeds.realtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.overhear.protocols.api.Unworkable;
import org.overhear.protocols.run.Catalogue;
import org.overhear.protocols.run.Experiment;
import org.overhear.protocols.run.Run;
import org.overhear.testbeds.scenario.ScenarioSource;
import org.overhear.wire.Bytes;

class RealTimeTest {
  private final Experiment experiment =
      ScenarioSource.parse(
              """
              version: 1
              duration: 200ms
              topology: {edges: [[R, A]]}
              link: {mac: wired}
              protocol: {name: rip, jitter: false}
              """,
              Path.of(""),
              Catalogue.builtIn())
          .resolve()
          .experiment();

  @Test
  void pacingChangesNoByteAndNeverRunsAhead() {
    long start = System.nanoTime();
    try (Run run = new Run(experiment, List.of());
        RealTime paced = new RealTime(run.emulation(), List.of())) {
      paced.advanceTo(experiment.network().duration());
      assertThat(System.nanoTime() - start).isGreaterThanOrEqualTo(200_000_000);
      assertThat(run.findings().measured().fingerprint())
          .isEqualTo(Run.complete(experiment).measured().fingerprint());
    }
  }

  @Test
  void aDeviceGetsItsNeighboursFramesAndItsSilenceIsReported() throws IOException {
    try (DatagramSocket device = new DatagramSocket(Endpoint.anyPort());
        Run run = new Run(experiment, List.of());
        RealTime paced = plugged(run, new Endpoint(Endpoint.anyPort(), addressOf(device)))) {
      paced.advanceTo(10_000_000);
      DatagramPacket datagram = new DatagramPacket(new byte[2000], 2000);
      device.setSoTimeout(30_000);
      device.receive(datagram);

      assertThat(Bytes.copyOf(Arrays.copyOf(datagram.getData(), 14)))
          .isEqualTo(Bytes.fromHex("01005e000009 02000a000002 0800"));
      assertThat(paced.warnings()).anyMatch(text -> text.contains("R never sent a frame"));
    }
  }

  @Test
  void aPortThatIsTakenIsRefused() throws IOException {
    try (DatagramSocket taken = new DatagramSocket(Endpoint.anyPort());
        Run run = new Run(experiment, List.of())) {
      assertThatThrownBy(() -> plugged(run, new Endpoint(addressOf(taken), null)))
          .isInstanceOf(Unworkable.class)
          .hasMessageContaining("Choose a free port");
    }
  }

  @Test
  void aPortAloneIsOnLoopback() {
    assertThat(Endpoint.parse("7001").getAddress().isLoopbackAddress()).isTrue();
    assertThatThrownBy(() -> Endpoint.parse("70000")).hasMessageContaining("not a UDP port");
  }

  private static RealTime plugged(Run run, Endpoint endpoint) {
    return new RealTime(run.emulation(), List.of(new RealTime.External(0, "R", endpoint)));
  }

  private static InetSocketAddress addressOf(DatagramSocket socket) {
    return (InetSocketAddress) socket.getLocalSocketAddress();
  }
}
