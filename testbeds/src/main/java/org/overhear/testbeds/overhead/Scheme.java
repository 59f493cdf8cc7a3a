package org.overhear.testbeds.overhead;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.spec.Flow;
import org.overhear.core.spec.LinkSpec;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.core.spec.Topology;
import org.overhear.crypto.CryptoSettings;
import org.overhear.crypto.Mode;
import org.overhear.crypto.SignatureScheme;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Options;
import org.overhear.protocols.run.Administrator;
import org.overhear.protocols.run.Catalogue;
import org.overhear.protocols.run.Configured;
import org.overhear.protocols.run.Experiment;
import org.overhear.protocols.stack.Protocol;
import org.overhear.testbeds.input.Yaml;
import org.overhear.testbeds.scenario.OptionReader;
import org.overhear.wire.Address;

/** A protocol, alone or with one defence at its default options. */
record Scheme(Protocol protocol, List<Configured<Defence>> defences) {
  static final int PAYLOAD = 512;

  /** Long enough for a proactive protocol to converge over ten hops. */
  private static final long SETTLING_NANOS = 70_000_000_000L;

  private static final long TRAFFIC_NANOS = 12_000_000_000L;

  /** Each protocol that has defences: first alone, then with each of them. */
  static List<Scheme> all(Catalogue catalogue) {
    List<Scheme> schemes = new ArrayList<>();
    for (Protocol protocol : catalogue.protocols()) {
      List<Defence> defences = catalogue.defences(protocol.name());
      if (!defences.isEmpty()) {
        schemes.add(new Scheme(protocol, List.of()));
      }
      defences.forEach(
          defence ->
              schemes.add(
                  new Scheme(protocol, List.of(new Configured<>(defence, Options.DEFAULTS)))));
    }
    return schemes;
  }

  String defence() {
    return defences.isEmpty() ? "none" : defences.get(0).name();
  }

  /**
   * AODV searches the whole network at once: the timeouts of rings would hide what a defence adds.
   */
  private Options protocolOptions() {
    return protocol.options().stream()
        .filter(option -> option.name().equals("ttl-start"))
        .findFirst()
        .map(
            option ->
                OptionReader.with(
                    Options.DEFAULTS, option, Yaml.argument("35", option.name()), Address::parse))
        .orElse(Options.DEFAULTS);
  }

  Scheme undefended() {
    return new Scheme(protocol, List.of());
  }

  /** An experiment in which the first node sends the last a packet a second, once routes settle. */
  Experiment on(
      Shape shape,
      LinkProfile link,
      SignatureScheme signature,
      long seed,
      List<Experiment.Attacker> attackers) {
    long end = SETTLING_NANOS + TRAFFIC_NANOS;
    Flow flow = new Flow(0, shape.nodes() - 1, SETTLING_NANOS, end, 1, PAYLOAD);
    NetworkSpec network =
        new NetworkSpec(
            seed,
            end,
            shape.names(),
            new Topology.Graph(shape.edges()),
            LinkSpec.of(link),
            List.of(flow),
            List.of());
    Set<Integer> malicious = Set.copyOf(attackers.stream().map(Experiment.Attacker::node).toList());
    return new Experiment(
        network,
        new Configured<>(protocol, protocolOptions()),
        defences,
        Administrator.trustedRouters(network, defences, malicious),
        attackers,
        CryptoSettings.DEFAULT.withSignature(signature).withMode(Mode.FAST));
  }
}
