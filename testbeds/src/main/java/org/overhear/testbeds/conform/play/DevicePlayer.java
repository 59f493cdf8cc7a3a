package org.overhear.testbeds.conform.play;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overhear.testbeds.conform.script.Script;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.realtime.Device;
import org.overhear.testbeds.realtime.Endpoint;
import org.overhear.testbeds.realtime.Switchboard;
import org.overhear.wire.link.EthernetFrame;

/**
 * Plays wire-only scripts against a real device, by the wall clock.
 *
 * @param startCommand a shell command that runs a fresh device until it is ended, if there is one
 */
public record DevicePlayer(Endpoint endpoint, @Nullable String startCommand, Duration tolerance) {
  /** The status by which a start command says that its device cannot be set up as asked. */
  private static final int UNSUPPORTED = 77;

  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final long POLL_NANOS = 50_000_000;

  /** Throws {@link BadInput} if the device never appears. */
  public Verdict play(Script script) throws IOException, InterruptedException {
    if (!script.isWireOnly()) {
      return Verdict.skipped(script, "it reaches inside the node or needs emulated peers");
    }
    try (Switchboard switchboard = new Switchboard()) {
      Device device = switchboard.plug(script.setUp().node(), endpoint);
      try (DeviceProcess process =
          startCommand == null ? null : new DeviceProcess(startCommand, script, device.local())) {
        List<EthernetFrame> early = awaitDevice(switchboard, device, process);
        if (process != null && !device.heard()) {
          return unstarted(script, process);
        }
        Log log = new Log();
        Remote remote =
            new Remote(switchboard, device, script.setUp().node(), tolerance.toNanos(), log);
        Timeline timeline = new Timeline(script, remote, log);
        early.forEach(remote::saw);
        return timeline.play();
      }
    }
  }

  /** A device that was started, or whose place is unknown, is ready when it first speaks. */
  private List<EthernetFrame> awaitDevice(
      Switchboard switchboard, Device device, @Nullable DeviceProcess process) {
    List<EthernetFrame> early = new ArrayList<>();
    long start = System.nanoTime();
    while (!device.heard() && (process == null ? endpoint.sendTo() == null : process.isAlive())) {
      if (System.nanoTime() - start > PATIENCE.toNanos()) {
        throw new BadInput(
            "nothing came to UDP %s in %d s. Have the device send any datagram there once it is ready."
                .formatted(Endpoint.text(device.local()), PATIENCE.toSeconds()));
      }
      switchboard.await(POLL_NANOS);
      device.drain(early::add);
    }
    return early;
  }

  private static Verdict unstarted(Script script, DeviceProcess process) throws IOException {
    if (process.status() == UNSUPPORTED) {
      return Verdict.skipped(script, "the device cannot be set up for it: " + process.lastWords());
    }
    throw new BadInput(
        "the --start command ended with status %d before the device spoke (%s). It must run until it is ended."
            .formatted(process.status(), process.lastWords()));
  }
}
