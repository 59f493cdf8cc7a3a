package org.overhear.testbeds.conform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.overhear.testbeds.conform.play.DevicePlayer;
import org.overhear.testbeds.conform.play.Verdict;
import org.overhear.testbeds.conform.script.ScriptReader;
import org.overhear.testbeds.realtime.Endpoint;

/** Scripts against a device that sends its first frame back as it came. */
class DeviceTest {
  private static Verdict play(String script, Duration tolerance) throws Exception {
    try (DatagramSocket socket = new DatagramSocket(Endpoint.anyPort())) {
      new Thread(new FutureTask<>(() -> echo(socket))).start();
      InetSocketAddress address = (InetSocketAddress) socket.getLocalSocketAddress();
      return new DevicePlayer(new Endpoint(Endpoint.anyPort(), address), null, tolerance)
          .play(ScriptReader.read("x.script", script));
    }
  }

  private static DatagramPacket echo(DatagramSocket socket) throws IOException {
    DatagramPacket frame = new DatagramPacket(new byte[2000], 2000);
    socket.receive(frame);
    socket.send(frame);
    return frame;
  }

  @Test
  void whatADeviceSendsWithinTheToleranceMatches() throws Exception {
    assertThat(play("0ms < rreq hops=3\n+0ms > rreq hops=3", Duration.ofSeconds(30)).status())
        .isEqualTo(Verdict.Status.PASSED);
  }

  @Test
  void whatItDoesNotSendFails() throws Exception {
    assertThat(play("0ms < rreq\n+0ms > rrep", Duration.ofMillis(50)).message())
        .contains("x.script:2: no rrep came");
  }

  @Test
  void aScriptThatLooksInsideIsSkipped() throws Exception {
    assertThat(play("0ms < rreq\n+0ms expect route", Duration.ofMillis(50)).status())
        .isEqualTo(Verdict.Status.SKIPPED);
  }
}
