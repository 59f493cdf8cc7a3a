package org.overhear.testbeds.realtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.overhear.core.run.Emulation;
import org.overhear.core.spec.Addresses;
import org.overhear.wire.Bytes;
import org.overhear.wire.link.EthernetCodec;

/** Advances an emulation no faster than the wall clock, with real devices in some nodes' places. */
public final class RealTime implements AutoCloseable {
  private static final long NOTABLE_LAG_NANOS = 500_000_000;

  /** A node, by number and name, whose place a device takes. */
  public record External(int node, String name, Endpoint endpoint) {}

  private record Port(String name, Device device, Consumer<Bytes> intoNetwork) {}

  private final Emulation emulation;
  private final Switchboard switchboard = new Switchboard();
  private final List<Port> ports = new ArrayList<>();
  private final long start;
  private long worstLag;

  /**
   * Opens the sockets and starts the clock, or throws {@code Unworkable}. The emulation has not
   * been advanced, and is wired if any node is external.
   */
  public RealTime(Emulation emulation, List<External> externals) {
    this.emulation = emulation;
    try {
      for (External external : externals) {
        Device device = switchboard.plug(Addresses.of(external.node()), external.endpoint());
        ports.add(
            new Port(external.name(), device, emulation.bridge(external.node(), device::send)));
      }
    } catch (RuntimeException e) {
      switchboard.close();
      throw e;
    }
    start = System.nanoTime();
  }

  /** Returns when the wall clock and the emulation have both reached {@code time}. */
  public void advanceTo(long time) {
    long reached;
    do {
      switchboard.await(Math.min(emulation.nextEventTime(), time) - elapsed());
      worstLag = Math.max(worstLag, elapsed() - Math.min(emulation.nextEventTime(), time));
      reached = Math.min(elapsed(), time);
      emulation.advanceTo(reached);
      for (Port port : ports) {
        port.device().drain(frame -> port.intoNetwork().accept(EthernetCodec.encode(frame)));
      }
    } while (reached < time);
  }

  private long elapsed() {
    return System.nanoTime() - start;
  }

  /** What the user should know before trusting the run. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Port port : ports) {
      if (!port.device().heard()) {
        warnings.add(
            "external node "
                + port.name()
                + " never sent a frame. Join its device to UDP "
                + Endpoint.text(port.device().local())
                + ".");
      }
    }
    if (worstLag > NOTABLE_LAG_NANOS) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the run fell up to %.1f s behind the wall clock. Use fewer nodes or less traffic.",
              worstLag / 1e9));
    }
    return warnings;
  }

  @Override
  public void close() {
    switchboard.close();
  }
}
