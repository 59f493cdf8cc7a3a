package org.overhear.protocols.run;

import java.util.List;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.crypto.CryptoSettings;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Component;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Setup;
import org.overhear.protocols.api.Unworkable;
import org.overhear.protocols.stack.Protocol;

/**
 * One run, with every choice made. Nodes are numbers.
 *
 * @param trustedRouters as {@link Administrator#trustedRouters} chose them
 */
public record Experiment(
    NetworkSpec network,
    Configured<Protocol> protocol,
    List<Configured<Defence>> defences,
    List<Integer> trustedRouters,
    List<Attacker> attackers,
    CryptoSettings crypto) {

  /** A node that behaves well until {@code start}, in nanoseconds. */
  public record Attacker(int node, Configured<Attack> attack, long start) {}

  /** Throws {@link Unworkable} if one of this experiment's components cannot run in it. */
  public void check(Configured<? extends Component> part) {
    int nodes =
        part.component() instanceof Attack ? gang(part.name()).size() : network.names().size();
    List<String> defenceNames = defences.stream().map(Configured::name).toList();
    part.component()
        .check(
            part.options(),
            new Setup(protocol.name(), defenceNames, network.link().profile(), nodes));
  }

  List<Integer> gang(String attack) {
    return attackers.stream()
        .filter(each -> each.attack().name().equals(attack))
        .map(Attacker::node)
        .distinct()
        .toList();
  }
}
