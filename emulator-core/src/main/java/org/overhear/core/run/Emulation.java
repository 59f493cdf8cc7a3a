package org.overhear.core.run;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.overhear.core.actor.Backplane;
import org.overhear.core.actor.NodeActor;
import org.overhear.core.actor.World;
import org.overhear.core.agent.Agent;
import org.overhear.core.agent.RouteView;
import org.overhear.core.mac.EthernetPort;
import org.overhear.core.mac.Medium;
import org.overhear.core.metrics.Measurements;
import org.overhear.core.metrics.MediumMeters;
import org.overhear.core.metrics.Meters;
import org.overhear.core.observe.Observer;
import org.overhear.core.observe.Observers;
import org.overhear.core.radio.Links;
import org.overhear.core.radio.Propagation;
import org.overhear.core.spec.Fault;
import org.overhear.core.spec.Flow;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.core.time.Scheduler;
import org.overhear.core.traffic.Ledger;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;

/** One run of a network, on the thread that made it. */
public final class Emulation implements AutoCloseable {
  private final NetworkSpec network;
  private final Agent.Factory software;
  private final Scheduler scheduler = new Scheduler();
  private final Backplane backplane = new Backplane();
  private final Meters meters = new Meters();
  private final List<NodeActor> actors = new ArrayList<>();
  private final boolean[] external;
  private final Links links;
  private final Ledger ledger;
  private final MediumMeters mediumMeters;
  private final int linksAtStart;

  /**
   * Builds the network. Nothing happens until it is advanced.
   *
   * @param typeOf names the type of a control packet, for the counts
   */
  public Emulation(
      NetworkSpec network,
      Agent.Factory software,
      Function<Packet, String> typeOf,
      List<? extends Observer> observers) {
    this.network = network;
    this.software = software;
    List<Observer> watching = new ArrayList<>(observers);
    watching.add(meters);
    Observer observer = new Observers(watching);
    links = new Links(network);
    linksAtStart = links.count(0);
    ledger = new Ledger(network.flows(), scheduler, meters, observer);
    mediumMeters = new MediumMeters(meters, scheduler, typeOf, observer);
    Medium medium = new Medium(network, scheduler, new Propagation(network, links), mediumMeters);
    World world = new World(network, scheduler, backplane, links, medium, ledger, observer, actors);
    external = new boolean[network.names().size()];
    for (int node = 0; node < external.length; node++) {
      int booting = node;
      actors.add(new NodeActor(world, node));
      scheduler.at(0, () -> boot(booting));
    }
    network.faults().forEach(fault -> scheduler.at(fault.at(), () -> apply(fault)));
    for (int flow = 0; flow < network.flows().size(); flow++) {
      scheduleDeparture(flow, 0);
    }
  }

  private void boot(int node) {
    if (!external[node]) {
      actors.get(node).boot(software);
    }
  }

  private void apply(Fault fault) {
    if (fault instanceof Fault.Link link) {
      links.setLink(link.one(), link.other(), link.up());
    } else if (fault instanceof Fault.Power power && links.isOn(power.node()) != power.up()) {
      links.setPower(power.node(), power.up());
      if (power.up()) {
        boot(power.node());
      } else {
        actors.get(power.node()).shutDown();
      }
    }
  }

  private void scheduleDeparture(int index, long k) {
    Flow flow = network.flows().get(index);
    if (flow.departure(k) < flow.stop()) {
      scheduler.at(
          flow.departure(k),
          () -> {
            actors.get(flow.from()).originate(index);
            scheduleDeparture(index, k + 1);
          });
    }
  }

  /** Runs all that is due up to and at {@code time}. Nothing happens at the end or after it. */
  public void advanceTo(long time) {
    long last = Math.min(time, network.duration() - 1);
    while (scheduler.nextTime() <= last) {
      scheduler.runNext();
      backplane.flush();
    }
    scheduler.runThrough(last);
  }

  public long now() {
    return scheduler.now();
  }

  /** When the next event is due, or {@link Long#MAX_VALUE}. */
  public long nextEventTime() {
    return scheduler.nextTime();
  }

  /**
   * Lets a real device take a node's place on a wired network. Call it before advancing.
   *
   * @param toDevice gets the Ethernet frames that reach the node
   * @return takes the device's frames, on the run's thread, and sends them at the current time
   */
  public Consumer<Bytes> bridge(int node, Consumer<Bytes> toDevice) {
    if (!(actors.get(node).card() instanceof EthernetPort port)) {
      throw new IllegalStateException("only a wired node can be external");
    }
    external[node] = true;
    port.bridgeTo(toDevice);
    return port::inject;
  }

  /** The nodes that a node has a working link to now. */
  public List<Integer> neighbours(int node) {
    return Arrays.stream(links.of(node, now())).boxed().toList();
  }

  public List<RouteView> routes(int node) {
    return actors.get(node).routes();
  }

  public int linksAtStart() {
    return linksAtStart;
  }

  public MeterRegistry registry() {
    return meters.registry();
  }

  /** The figures so far. */
  public Measurements measurements() {
    return new Measurements(
        mediumMeters.fingerprint(),
        ledger.data(),
        ledger.flows(),
        mediumMeters.control(),
        mediumMeters.mac(),
        meters.counts(),
        meters.timings());
  }

  @Override
  public void close() {
    backplane.close();
  }
}
