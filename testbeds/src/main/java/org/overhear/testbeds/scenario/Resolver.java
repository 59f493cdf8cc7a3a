package org.overhear.testbeds.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.overhear.core.spec.Fault;
import org.overhear.core.spec.Flow;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.protocols.api.Component;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Unworkable;
import org.overhear.protocols.run.Administrator;
import org.overhear.protocols.run.Catalogue;
import org.overhear.protocols.run.Configured;
import org.overhear.protocols.run.Experiment;
import org.overhear.testbeds.formats.Layout;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Quantity;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.input.Words;

/**
 * Reads a scenario's sections in the order in which they depend on each other. Unless told
 * otherwise it draws flows before attackers, so that adding attackers leaves the traffic unchanged.
 */
final class Resolver {
  private static final int VERSION = 1;
  private static final long USUAL_SEED = 1;
  private static final List<String> KEYS =
      List.of(
          "version",
          "name",
          "duration",
          "seed",
          "topology",
          "link",
          "protocol",
          "defences",
          "adversaries",
          "traffic",
          "events",
          "crypto",
          "external",
          "$schema");

  private final Value document;
  private final Catalogue catalogue;
  private final InputFiles files;
  private final InputFiles.Log log;

  Resolver(Value document, Catalogue catalogue, InputFiles files, List<String> warnings) {
    this.document = document;
    this.catalogue = catalogue;
    this.files = files;
    this.log = new InputFiles.Log(new ArrayList<Path>(), new ArrayList<>(warnings));
  }

  static long seed(Value document) {
    return document
        .find("seed")
        .map(seed -> seed.integer(Long.MIN_VALUE, Long.MAX_VALUE))
        .orElse(USUAL_SEED);
  }

  Plan resolve() {
    checkVersionAndKeys();
    NetworkSpec idle = idleNetwork();
    Capacity.check(idle, document.section("topology"));
    NodeNames nodes = new NodeNames(idle.names());
    Reach reach = new Reach(idle);
    Components components = new Components(catalogue, nodes, document.get("protocol", "aodv"));
    List<Value> writtenDefences =
        document.section("defences").items().stream()
            .filter(item -> item.isMap() || !item.text().equalsIgnoreCase("none"))
            .toList();
    List<Configured<Defence>> defences = defences(writtenDefences, components);
    AdversarySection adversaries =
        new AdversarySection(document.section("adversaries"), components, nodes, reach);
    ExternalSection external = new ExternalSection(document.section("external"), idle, nodes);
    TrafficSection traffic =
        new TrafficSection(document.section("traffic"), idle, nodes, files, log);
    List<Fault> faults =
        EventSection.read(document.section("events"), idle, nodes, reach, log.warnings()::add);
    BitSet listed = adversaries.listed(Long.MAX_VALUE);
    external.refuse(listed, "an attacker");
    external.refuse(traffic.ends(), "the end of a flow");
    List<Integer> trusted = trustedRouters(idle, defences, union(listed, external.nodes()));
    BitSet routers = new BitSet();
    trusted.forEach(routers::set);
    external.refuse(routers, "a trusted router");

    BitSet exempt = union(routers, external.nodes());
    BitSet shunned = union(adversaries.listed(idle.duration()), external.nodes());
    List<Flow> flows;
    List<Experiment.Attacker> attackers;
    if (traffic.isAmongHonest()) {
      attackers = adversaries.place(idle.seed(), union(exempt, traffic.ends()));
      attackers.forEach(attacker -> shunned.set(attacker.node()));
      flows = traffic.complete(reach, shunned);
    } else {
      flows = traffic.complete(reach, shunned);
      attackers = adversaries.place(idle.seed(), union(exempt, traffic.ends()));
    }
    NetworkSpec network =
        new NetworkSpec(
            idle.seed(),
            idle.duration(),
            idle.names(),
            idle.topology(),
            idle.link(),
            flows,
            faults);
    Experiment experiment =
        new Experiment(
            network,
            components.protocol(),
            defences,
            trusted,
            attackers,
            CryptoSection.read(document.section("crypto")));
    checkParts(experiment, writtenDefences, adversaries);
    return new Plan(
        title(),
        experiment,
        external.devices(),
        List.copyOf(log.files()),
        List.copyOf(log.warnings()));
  }

  private static BitSet union(BitSet one, BitSet other) {
    BitSet both = (BitSet) one.clone();
    both.or(other);
    return both;
  }

  private void checkParts(
      Experiment experiment, List<Value> writtenDefences, AdversarySection adversaries) {
    check(experiment, experiment.protocol(), document.section("protocol"));
    for (int i = 0; i < writtenDefences.size(); i++) {
      check(experiment, experiment.defences().get(i), writtenDefences.get(i));
    }
    for (AdversarySection.Group group : adversaries.groups()) {
      if (group.listed().stream().anyMatch(experiment.trustedRouters()::contains)) {
        throw group
            .written()
            .bad("a trusted router cannot be an attacker. Choose another node for one of the two.");
      }
      if (group.count() + group.listed().size() > 0) {
        check(experiment, group.attack(), group.written());
      }
    }
  }

  /** The version comes first, because a newer one explains any unknown key. */
  private void checkVersionAndKeys() {
    Value version = document.section("version");
    if (!version.isNull() && version.integer(1, Integer.MAX_VALUE) > VERSION) {
      throw version.bad(
          "this is newer than version "
              + VERSION
              + ", which this overhear reads. Upgrade overhear.");
    }
    document.allow(KEYS).get("version", Integer.toString(VERSION));
  }

  /** The network before it has traffic and events. */
  private NetworkSpec idleNetwork() {
    long seed = seed(document);
    long duration =
        Math.round(
            document
                .get("duration", "200s")
                .quantity(Quantity.TIME, 1, (double) Limits.NANOSECONDS));
    Layout layout =
        TopologySection.read(
            document.get("topology", "{edges: [[S, A], [A, D]]}"), seed, duration, files, log);
    return new NetworkSpec(
        seed,
        duration,
        layout.names(),
        layout.topology(),
        LinkSection.read(document.section("link"), layout.topology()),
        List.of(),
        List.of());
  }

  private static List<Configured<Defence>> defences(List<Value> written, Components components) {
    List<Configured<Defence>> defences = new ArrayList<>();
    for (Value item : written) {
      Configured<Defence> defence = components.defence(item);
      if (defences.stream().anyMatch(earlier -> earlier.name().equals(defence.name()))) {
        throw item.bad(Words.quote(defence.name()) + " is listed twice. Remove one.");
      }
      defences.add(defence);
    }
    return List.copyOf(defences);
  }

  private List<Integer> trustedRouters(
      NetworkSpec network, List<Configured<Defence>> defences, BitSet unfit) {
    Set<Integer> excluded = unfit.stream().boxed().collect(Collectors.toSet());
    try {
      return Administrator.trustedRouters(network, defences, excluded);
    } catch (Unworkable e) {
      throw document.section("defences").unworkable(String.valueOf(e.getMessage()));
    }
  }

  private static void check(
      Experiment experiment, Configured<? extends Component> part, Value written) {
    try {
      experiment.check(part);
    } catch (Unworkable e) {
      throw written.unworkable(String.valueOf(e.getMessage()));
    }
  }

  private String title() {
    String source = document.place().source();
    String fileName =
        source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
    return document.find("name").map(Value::text).orElse(fileName);
  }
}
