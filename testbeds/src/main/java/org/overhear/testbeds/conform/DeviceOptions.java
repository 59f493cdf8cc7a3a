package org.overhear.testbeds.conform;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.overhear.testbeds.conform.play.DevicePlayer;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.realtime.Endpoint;
import picocli.CommandLine.Option;

/** The mixin that aims {@code conform} at a real device. */
final class DeviceOptions {
  private static final Duration USUAL_TOLERANCE = Duration.ofMillis(500);
  private static final int MAX_JOBS = 256;

  @Option(
      names = "--external",
      paramLabel = "[ADDRESS:]PORT",
      description = "Test the device whose Ethernet frames come to this UDP port on loopback.")
  private @Nullable String listen;

  @Option(
      names = "--send-to",
      paramLabel = "[ADDRESS:]PORT",
      description = "Where the device listens. By default, wherever it first speaks from.")
  private @Nullable String sendTo;

  @Option(
      names = "--start",
      paramLabel = "COMMAND",
      description = "Run a fresh device for each script with this shell command.")
  private @Nullable String start;

  @Option(
      names = "--tolerance",
      paramLabel = "TIME",
      description = "How early or late a device may be. Default: 500ms.")
  private @Nullable Duration tolerance;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "How many scripts to play at once. Default: 1.")
  private int jobs = 1;

  int jobs() {
    if (jobs < 1 || jobs > MAX_JOBS) {
      throw Place.of("--jobs").bad("use a number from 1 to " + MAX_JOBS + ".");
    }
    if (jobs > 1 && (listen != null || sendTo != null)) {
      throw Place.of("--jobs").bad("devices cannot share a port. Use --start alone, or one job.");
    }
    return jobs;
  }

  /** The player for the device, if one is named. */
  Optional<DevicePlayer> player() {
    if (listen == null && start == null) {
      if (sendTo != null || tolerance != null) {
        throw new BadInput("--send-to and --tolerance are for a device. Add --external PORT.");
      }
      return Optional.empty();
    }
    if (tolerance != null && tolerance.isZero()) {
      throw Place.of("--tolerance").bad("no real device is exact. Allow some time, such as 50ms.");
    }
    Endpoint endpoint =
        new Endpoint(
            listen == null ? Endpoint.anyPort() : socket("--external", listen),
            sendTo == null ? null : socket("--send-to", sendTo));
    return Optional.of(
        new DevicePlayer(endpoint, start, tolerance == null ? USUAL_TOLERANCE : tolerance));
  }

  private static InetSocketAddress socket(String option, String text) {
    try {
      return Endpoint.parse(text);
    } catch (IllegalArgumentException e) {
      throw Place.of(option).bad(String.valueOf(e.getMessage()));
    }
  }
}
