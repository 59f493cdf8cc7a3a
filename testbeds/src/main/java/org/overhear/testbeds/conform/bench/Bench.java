package org.overhear.testbeds.conform.bench;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.overhear.core.agent.RouteView;
import org.overhear.core.node.Hop;
import org.overhear.core.spec.Addresses;
import org.overhear.core.spec.Topology;
import org.overhear.core.time.Scheduler;
import org.overhear.protocols.run.Deployment;
import org.overhear.protocols.run.Experiment;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;

/**
 * Runs some of an experiment's nodes and leaves the others for a tester to play. Running nodes hear
 * each other along the edges of the experiment's graph. What a node throws is not caught.
 */
public final class Bench {
  /** How long a packet takes from one running node to the next. */
  public static final long LINK_DELAY_NANOS = 100_000;

  final Experiment experiment;
  final Deployment deployment;
  final Scheduler scheduler = new Scheduler();
  final Witness witness;

  private final Map<Address, BenchNode> nodes = new TreeMap<>();
  private final Map<Link, Double> costs = new HashMap<>();
  private final Set<Address> linked = new HashSet<>();
  private final Set<Link> broken = new HashSet<>();

  /** The nodes boot at time 0, once the bench is advanced. */
  public Bench(Experiment experiment, List<Address> running, Witness witness) {
    this.experiment = experiment;
    this.witness = witness;
    deployment = new Deployment(experiment);
    if (experiment.network().topology() instanceof Topology.Graph graph) {
      for (Topology.Edge edge : graph.edges()) {
        costs.put(Link.of(Addresses.of(edge.one()), Addresses.of(edge.other())), edge.cost());
        linked.addAll(List.of(Addresses.of(edge.one()), Addresses.of(edge.other())));
      }
    }
    for (Address address : running) {
      scheduler.at(0, () -> boot(address, false));
    }
  }

  private void boot(Address address, boolean rebooted) {
    BenchNode node = new BenchNode(this, address);
    nodes.put(address, node);
    node.boot(rebooted);
  }

  /** The source of every node's keys. */
  public Deployment deployment() {
    return deployment;
  }

  public long now() {
    return scheduler.now();
  }

  /** Runs the next event if it is due by {@code time}, and otherwise moves the clock there. */
  public boolean step(long time) {
    boolean due = scheduler.nextTime() <= time;
    if (due) {
      scheduler.runNext();
    } else {
      scheduler.runThrough(time);
    }
    return due;
  }

  /** Hands a node a packet now. If the hop is for another node, this one at most overhears it. */
  public void receive(Address node, Hop hop) {
    node(node).receive(hop);
  }

  /** A node's application sends data. */
  public void originate(Address node, Packet data) {
    node(node).agent().originate(data);
  }

  /** The node loses its memory and starts again. */
  public void reboot(Address node) {
    node(node).powerOff();
    boot(node, true);
  }

  /** Over a link that is down nothing passes, and a unicast packet returns as a link failure. */
  public void setLink(Address one, Address other, boolean up) {
    if (up) {
      broken.remove(Link.of(one, other));
    } else {
      broken.add(Link.of(one, other));
    }
  }

  public List<RouteView> routes(Address node) {
    return node(node).agent().routes();
  }

  BenchNode node(Address address) {
    BenchNode node = nodes.get(address);
    if (node == null) {
      throw new IllegalArgumentException(address + " is not running");
    }
    return node;
  }

  double cost(Address one, Address other) {
    return costs.getOrDefault(Link.of(one, other), 1.0);
  }

  /** The running nodes that hear a sender now. */
  List<BenchNode> hearers(Address sender) {
    return nodes.values().stream().filter(node -> joined(sender, node.address())).toList();
  }

  /**
   * The tester carries the packets of a node that is not running or has no link, and acknowledges
   * them all unless it has taken the link down.
   */
  boolean acknowledges(Address sender, Address receiver) {
    return (nodes.containsKey(receiver) && linked.contains(sender) && linked.contains(receiver))
        ? joined(sender, receiver)
        : !broken.contains(Link.of(sender, receiver));
  }

  private boolean joined(Address one, Address other) {
    Link link = Link.of(one, other);
    return costs.containsKey(link) && !broken.contains(link);
  }

  private record Link(Address lower, Address higher) {
    static Link of(Address one, Address other) {
      return one.compareTo(other) < 0 ? new Link(one, other) : new Link(other, one);
    }
  }
}
