package org.overhear.core.metrics;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.overhear.core.mac.Command;
import org.overhear.core.mac.Frame;
import org.overhear.core.mac.Tap;
import org.overhear.core.metrics.Measurements.Volume;
import org.overhear.core.metrics.Meters.Tally;
import org.overhear.core.observe.Observer;
import org.overhear.core.time.Scheduler;
import org.overhear.wire.Packet;
import org.overhear.wire.ip.UdpCodec;
import org.overhear.wire.link.WifiFrame;

/** Counts what crosses the medium, at the point where a capture sees it. */
public final class MediumMeters implements Tap {
  private record ByType(Tally packets, Tally bytes, Tally ipBytes) {}

  private final Meters meters;
  private final Scheduler clock;
  private final Function<Packet, String> typeOf;
  private final Observer observer;
  private final Fingerprint fingerprint = new Fingerprint();
  private final Map<String, ByType> control = new HashMap<>();
  private final Tally frames;
  private final Tally bytes;
  private final Tally rts;
  private final Tally cts;
  private final Tally ack;
  private final Tally collisions;

  public MediumMeters(
      Meters meters, Scheduler clock, Function<Packet, String> typeOf, Observer observer) {
    this.meters = meters;
    this.clock = clock;
    this.typeOf = typeOf;
    this.observer = observer;
    frames = meters.counter("mac.frames");
    bytes = meters.counter("mac.bytes");
    rts = meters.counter("mac.rts");
    cts = meters.counter("mac.cts");
    ack = meters.counter("mac.ack");
    collisions = meters.counter("mac.collisions");
  }

  @Override
  public void frame(int sender, Frame frame, double bitsPerSecond) {
    frames.add(1);
    bytes.add(frame.bytes().length());
    if (frame.isRadio()) {
      rts.add(frame.header() instanceof WifiFrame.Rts ? 1 : 0);
      cts.add(frame.header() instanceof WifiFrame.Cts ? 1 : 0);
      ack.add(frame.header() instanceof WifiFrame.Ack ? 1 : 0);
    }
    fingerprint.add(clock.now(), frame.bytes());
    observer.transmitted(clock.now(), sender, frame, bitsPerSecond);
  }

  @Override
  public void datagram(Command.Send send) {
    if (send.priority() == Command.Priority.DATA) {
      return;
    }
    Packet packet = send.packet();
    if (!packet.isData()) {
      ByType type = control.computeIfAbsent(typeOf.apply(packet), this::register);
      int envelope = packet.protocol() == Packet.UDP ? UdpCodec.HEADER_LENGTH : 0;
      type.packets().add(1);
      type.bytes().add(Math.max(0, packet.payload().length() - envelope));
      type.ipBytes().add(packet.length());
    }
  }

  private ByType register(String type) {
    return new ByType(
        meters.counter("control.packets", "type", type),
        meters.counter("control.bytes", "type", type),
        meters.counter("control.ip.bytes", "type", type));
  }

  @Override
  public void collision() {
    collisions.add(1);
  }

  public String fingerprint() {
    return fingerprint.hex();
  }

  public Measurements.Mac mac() {
    return new Measurements.Mac(
        frames.value(), bytes.value(), rts.value(), cts.value(), ack.value(), collisions.value());
  }

  public SortedMap<String, Volume> control() {
    SortedMap<String, Volume> volumes = new TreeMap<>();
    control.forEach(
        (name, type) ->
            volumes.put(
                name,
                new Volume(type.packets().value(), type.bytes().value(), type.ipBytes().value())));
    return volumes;
  }
}
