package org.overhear.protocols;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.observe.Observer;
import org.overhear.core.spec.Fault;
import org.overhear.core.spec.Flow;
import org.overhear.core.spec.LinkSpec;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.core.spec.Topology;
import org.overhear.core.spec.Track;
import org.overhear.crypto.CryptoSettings;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Component;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.api.Options;
import org.overhear.protocols.run.Administrator;
import org.overhear.protocols.run.Catalogue;
import org.overhear.protocols.run.Configured;
import org.overhear.protocols.run.Experiment;
import org.overhear.protocols.run.Findings;
import org.overhear.protocols.run.Run;
import org.overhear.protocols.stack.Protocol;

/** Builds experiments for tests. Times are seconds; options are pairs of a name and a value. */
public final class Lab {
  private static final Catalogue CATALOGUE = Catalogue.builtIn();

  private final int nodes;
  private final Topology topology;
  private final List<Flow> flows = new ArrayList<>();
  private final List<Fault> faults = new ArrayList<>();
  private final List<Configured<Defence>> defences = new ArrayList<>();
  private final List<Experiment.Attacker> attackers = new ArrayList<>();
  private Configured<Protocol> protocol;
  private LinkSpec link = LinkSpec.of(LinkProfile.DEFAULT);
  private CryptoSettings crypto = CryptoSettings.DEFAULT;
  private long seed = 1;
  private long duration = nanos(30);

  public Lab(int nodes, Topology topology) {
    this.nodes = nodes;
    this.topology = topology;
    protocol("aodv");
  }

  public static Lab moving(List<Track> tracks) {
    return new Lab(tracks.size(), new Topology.Placed(tracks));
  }

  /** Nodes numbered along the rows. */
  public static Lab grid(int columns, int rows, double metres) {
    return moving(
        IntStream.range(0, columns * rows)
            .mapToObj(i -> Track.fixed(i % columns * metres, i / columns * metres))
            .toList());
  }

  public static Lab chain(int nodes) {
    return grid(nodes, 1, 200);
  }

  /** A graph from the two ends of each edge in turn. */
  public static Lab edges(int... ends) {
    List<Topology.Edge> edges =
        IntStream.range(0, ends.length / 2)
            .mapToObj(i -> new Topology.Edge(ends[2 * i], ends[2 * i + 1], 1))
            .toList();
    return new Lab(IntStream.of(ends).max().orElseThrow() + 1, new Topology.Graph(edges));
  }

  public static long nanos(double seconds) {
    return Math.round(seconds * 1e9);
  }

  public static Duration seconds(double seconds) {
    return Duration.ofNanos(nanos(seconds));
  }

  public Lab protocol(String name, Object... options) {
    protocol = configure(CATALOGUE.protocol(name).orElseThrow(), options);
    return this;
  }

  public Lab defence(String name, Object... options) {
    return defence(CATALOGUE.defence(protocol.name(), name).orElseThrow(), options);
  }

  public Lab defence(Defence defence, Object... options) {
    defences.add(configure(defence, options));
    return this;
  }

  public Lab attacker(int node, String attack, Object... options) {
    return attackerFrom(0, node, attack, options);
  }

  public Lab attackerFrom(double start, int node, String name, Object... options) {
    Attack attack = CATALOGUE.attack(protocol.name(), name).orElseThrow();
    attackers.add(new Experiment.Attacker(node, configure(attack, options), nanos(start)));
    return this;
  }

  @SuppressWarnings("unchecked")
  private static <C extends Component> Configured<C> configure(C component, Object... pairs) {
    Options options = Options.DEFAULTS;
    for (int i = 0; i < pairs.length; i += 2) {
      Object name = pairs[i];
      Option<?> option =
          component.options().stream()
              .filter(each -> each.name().equals(name))
              .findFirst()
              .orElseThrow();
      Object value =
          pairs[i + 1] instanceof Integer whole ? (Object) whole.longValue() : pairs[i + 1];
      options = options.with((Option<Object>) option, value);
    }
    return new Configured<>(component, options);
  }

  public Lab link(LinkProfile profile) {
    return link(LinkSpec.of(profile));
  }

  public Lab link(LinkSpec spec) {
    link = spec;
    return this;
  }

  public Lab mac(LinkProfile.Mac mac) {
    return link(link.profile().withMac(mac));
  }

  public Lab crypto(CryptoSettings settings) {
    crypto = settings;
    return this;
  }

  public Lab seed(long value) {
    seed = value;
    return this;
  }

  public Lab duration(double seconds) {
    duration = nanos(seconds);
    return this;
  }

  public Lab flow(int from, int to, double start, double stop, double rate, int size) {
    flows.add(new Flow(from, to, nanos(start), nanos(stop), rate, size));
    return this;
  }

  public Lab linkAt(double time, int one, int other, boolean up) {
    faults.add(new Fault.Link(nanos(time), one, other, up));
    return this;
  }

  public Lab powerAt(double time, int node, boolean up) {
    faults.add(new Fault.Power(nanos(time), node, up));
    return this;
  }

  public Experiment experiment() {
    List<String> names = IntStream.range(0, nodes).mapToObj(Integer::toString).toList();
    NetworkSpec network =
        new NetworkSpec(
            seed, duration, names, topology, link, List.copyOf(flows), List.copyOf(faults));
    Set<Integer> listed = new TreeSet<>();
    attackers.forEach(attacker -> listed.add(attacker.node()));
    return new Experiment(
        network,
        protocol,
        List.copyOf(defences),
        Administrator.trustedRouters(network, defences, listed),
        List.copyOf(attackers),
        crypto);
  }

  public Run start(Observer... observers) {
    return new Run(experiment(), List.of(observers));
  }

  public Findings run(Observer... observers) {
    return Run.complete(experiment(), observers);
  }
}
