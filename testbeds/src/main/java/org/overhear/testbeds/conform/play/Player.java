package org.overhear.testbeds.conform.play;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.overhear.core.node.Hop;
import org.overhear.core.spec.Addresses;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.core.spec.Topology;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.run.Administrator;
import org.overhear.protocols.run.Catalogue;
import org.overhear.protocols.run.Experiment;
import org.overhear.testbeds.conform.bench.Bench;
import org.overhear.testbeds.conform.script.Script;
import org.overhear.testbeds.conform.script.SetUp;
import org.overhear.testbeds.conform.script.Term;
import org.overhear.testbeds.conform.script.Vocabulary;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.scenario.ScenarioSource;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;

/** Plays scripts against our own nodes, on virtual time. */
public final class Player {
  private final ScenarioSource blank;

  public Player(Catalogue catalogue) {
    blank = ScenarioSource.parse("{version: 1, duration: 100d}", Path.of(""), catalogue);
  }

  /** Throws {@link BadInput} if the script cannot be played as it is written. */
  public Verdict play(Script script) {
    Log log = new Log();
    Experiment experiment;
    try {
      experiment = experiment(script);
    } catch (BadInput refusal) {
      if (!script.steps().stream().allMatch(step -> step.subject().equals(Vocabulary.REFUSAL))) {
        throw refusal;
      }
      log.event(script.setUp().node(), Vocabulary.REFUSAL)
          .with("reason", String.valueOf(refusal.getMessage()));
      return new Timeline(script, new Absent(), log).play();
    }
    Bench bench = new Bench(experiment, script.setUp().running(), log);
    return new Timeline(script, new Emulated(bench), log).play();
  }

  /** The set-up is read as a scenario, so it has the same names, checks and messages. */
  public Experiment experiment(Script script) {
    SetUp setUp = script.setUp();
    Place place = script.place();
    Experiment read =
        blank
            .with("topology.positions", members(setUp, place))
            .with("protocol", withoutJitter(setUp))
            .with("defences", Value.ofList(place, setUp.defences()))
            .with("adversaries", adversaries(setUp, place))
            .with("link", setUp.medium())
            .with("crypto", setUp.crypto())
            .with("seed", Value.ofText(place, Long.toString(setUp.seed())))
            .resolve()
            .experiment();
    NetworkSpec network = linked(read.network(), setUp);
    Set<Integer> attackers =
        read.attackers().stream().map(Experiment.Attacker::node).collect(Collectors.toSet());
    return new Experiment(
        network,
        read.protocol(),
        read.defences(),
        Administrator.trustedRouters(network, read.defences(), attackers),
        read.attackers(),
        read.crypto());
  }

  /** The packet of the step {@code send data to=DESTINATION id=ID}. */
  public static Packet data(Address source, Address destination, int id) {
    return new Composer(source, List.of(new Term.Condition("to", "=", destination.toString())))
        .outgoingData(id);
  }

  /** Positions name nodes that have no link. They are then replaced by the script's links. */
  private static Value members(SetUp setUp, Place place) {
    Value origin = Value.ofList(place, List.of(Value.ofText(place, "0"), Value.ofText(place, "0")));
    Map<String, Value> members = new LinkedHashMap<>();
    for (int node = 0; node < setUp.members(); node++) {
      members.put(Addresses.of(node).toString(), origin);
    }
    return Value.ofMap(place, members);
  }

  private static NetworkSpec linked(NetworkSpec network, SetUp setUp) {
    int count = setUp.members();
    List<Topology.Edge> edges = new ArrayList<>();
    for (SetUp.Link link : setUp.links()) {
      edges.add(
          new Topology.Edge(
              Addresses.node(link.one(), count), Addresses.node(link.other(), count), link.cost()));
    }
    return new NetworkSpec(
        network.seed(),
        network.duration(),
        network.names(),
        new Topology.Graph(edges),
        network.link(),
        List.of(),
        List.of());
  }

  /** Jitter avoids collisions, of which there are none here, and would blur every time. */
  private Value withoutJitter(SetUp setUp) {
    Value protocol = setUp.protocol();
    return blank.catalogue().protocol(setUp.protocolName()).stream()
        .flatMap(named -> named.options().stream())
        .filter(option -> option.name().equals("jitter") && protocol.find("jitter").isEmpty())
        .map(
            option ->
                option.kind() == Option.Kind.FLAG
                    ? "false"
                    : option.kind() == Option.Kind.DURATION ? "0s" : "0")
        .map(off -> protocol.with("jitter", Value.ofText(protocol.place(), off)))
        .findFirst()
        .orElse(protocol);
  }

  private static Value adversaries(SetUp setUp, Place place) {
    List<Value> adversaries = new ArrayList<>();
    for (SetUp.Attack attack : setUp.attacks()) {
      Value written = attack.settings();
      List<Value> nodes =
          attack.nodes().stream()
              .map(node -> Value.ofText(written.place(), node.toString()))
              .toList();
      adversaries.add(written.with("nodes", Value.ofList(written.place(), nodes)));
    }
    return Value.ofList(place, adversaries);
  }

  /** What there is to watch when a set-up is refused. */
  private static final class Absent implements Subject {
    @Override
    public long now() {
      return 0;
    }

    @Override
    public boolean step(long time) {
      return false;
    }

    @Override
    public void receive(Address node, Hop hop) {
      throw new IllegalStateException("no node runs");
    }
  }
}
