package org.overhear.testbeds.scenario;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.node.LinkProfile.Mac;
import org.overhear.core.spec.Fading;
import org.overhear.core.spec.LinkSpec;
import org.overhear.core.spec.Topology;
import org.overhear.core.spec.Track;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Quantity;
import org.overhear.testbeds.input.Value;

/** Reads {@code link}. */
final class LinkSection {
  private static final List<String> MACS = List.of("dcf", "ideal", "wired");

  /** RFC 791: every link must carry 68 bytes. */
  private static final int LEAST_MTU = 68;

  /** 802.11's largest MSDU, less LLC/SNAP. */
  private static final int RADIO_MTU = 2296;

  private static final int JUMBO_MTU = 9000;
  private static final long USUAL_GOOD_NANOS = 1_000_000_000;
  private static final long USUAL_BAD_NANOS = 100_000_000;

  private LinkSection() {}

  static LinkSpec read(Value link, Topology topology) {
    link.allow(
        "mac", "range", "data-rate", "control-rate", "rts", "loss", "fading", "queue", "mtu");
    LinkProfile usual = LinkProfile.DEFAULT;
    Mac mac =
        link.find("mac")
            .map(value -> Mac.valueOf(value.choice("MAC", MACS).toUpperCase(Locale.ROOT)))
            .orElse(usual.mac());
    boolean wired = mac == Mac.WIRED;
    LinkProfile profile =
        new LinkProfile(
            mac,
            link.find("data-rate").map(LinkSection::bitRate).orElse(usual.dataRate()),
            link.find("control-rate").map(LinkSection::bitRate).orElse(usual.controlRate()),
            link.find("range")
                .map(value -> value.quantity(Quantity.DISTANCE, 0.01, Limits.METRES))
                .orElse(usual.range()),
            link.find("rts").map(Value::flag).orElse(usual.rts()),
            link.find("loss").map(Value::fraction).orElse(usual.loss()),
            link.find("mtu")
                .map(value -> mtu(value, wired ? JUMBO_MTU : RADIO_MTU))
                .orElse(usual.mtu()));
    if (wired && profile.rts()) {
      throw link.section("rts")
          .bad("Ethernet has no RTS and CTS. Remove this, or use mac: dcf or ideal.");
    }
    if (wired
        && topology instanceof Topology.Placed placed
        && placed.tracks().stream().anyMatch(LinkSection::moves)) {
      throw link.section("mac")
          .bad(
              "wires cannot follow moving nodes. Use dcf or ideal, or a topology that stands still.");
    }
    Fading fading =
        link.find("fading")
            .map(value -> fading(value, !wired && topology instanceof Topology.Placed))
            .orElse(null);
    Value queue = link.section("queue");
    if (queue.isNull()) {
      return new LinkSpec(profile, fading, LinkSpec.DEFAULT_QUEUE_PACKETS, Long.MAX_VALUE);
    }
    return queue.hasUnit()
        ? new LinkSpec(
            profile,
            fading,
            Limits.QUEUE_PACKETS,
            queue.whole(Quantity.SIZE, profile.mtu(), Integer.MAX_VALUE))
        : new LinkSpec(
            profile, fading, (int) queue.integer(1, Limits.QUEUE_PACKETS), Long.MAX_VALUE);
  }

  private static int mtu(Value value, int most) {
    return (int) value.whole(value.hasUnit() ? Quantity.SIZE : Quantity.NUMBER, LEAST_MTU, most);
  }

  private static double bitRate(Value value) {
    return value.quantity(Quantity.BIT_RATE, 100, 1e12);
  }

  private static boolean moves(Track track) {
    for (int i = 1; i < track.waypoints(); i++) {
      if (track.xOf(i) != track.xOf(0) || track.yOf(i) != track.yOf(0)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Fading fading(Value given, boolean hasDistances) {
    Value model = given.isMap() ? given.get("model", "rayleigh") : given;
    Value options = given.isMap() ? given : Value.ofMap(given.place(), Map.of());
    String name =
        model.choice("fading model", List.of("none", "nakagami", "rayleigh", "gilbert-elliott"));
    if (name.equals("none")) {
      options.allow("model");
      return null;
    }
    if (name.equals("gilbert-elliott")) {
      options.allow("model", "good", "bad", "loss-good", "loss-bad");
      return new Fading.GilbertElliott(
          options.find("good").map(LinkSection::stay).orElse(USUAL_GOOD_NANOS),
          options.find("bad").map(LinkSection::stay).orElse(USUAL_BAD_NANOS),
          options.find("loss-good").map(Value::fraction).orElse(0.0),
          options.find("loss-bad").map(Value::fraction).orElse(1.0));
    }
    if (!hasDistances) {
      throw model.bad(
          name + " fading needs a radio and positions. Use those, or gilbert-elliott or loss.");
    }
    options.allow(
        name.equals("rayleigh") ? List.of("model", "exponent") : List.of("model", "m", "exponent"));
    return new Fading.Nakagami(
        options.find("m").map(m -> m.quantity(Quantity.NUMBER, 0.5, 1000)).orElse(1.0),
        options.find("exponent").map(power -> power.quantity(Quantity.NUMBER, 1, 10)).orElse(2.0));
  }

  private static long stay(Value mean) {
    return Math.round(mean.quantity(Quantity.TIME, 1e3, (double) Limits.NANOSECONDS));
  }
}
