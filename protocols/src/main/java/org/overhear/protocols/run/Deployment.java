package org.overhear.protocols.run;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.overhear.core.agent.Agent;
import org.overhear.core.node.Node;
import org.overhear.core.node.Rogue;
import org.overhear.core.spec.Addresses;
import org.overhear.crypto.KeyAuthority;
import org.overhear.crypto.Keyring;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Options;
import org.overhear.protocols.stack.Protocol;
import org.overhear.protocols.stack.Stack;
import org.overhear.wire.Address;

/** Installs an experiment's software on each node as it boots, real or scripted. */
public final class Deployment implements Agent.Factory {
  final List<Address> members;
  final List<Address> trustedRouters;
  final List<Context.Link> survey;
  final Map<String, Options> defenceOptions = new LinkedHashMap<>();
  final KeyAuthority authority;

  /** What each of the experiment's attackers has done, and who is behind each invented identity. */
  final long[] actions;

  final Map<Address, Address> inventors = new HashMap<>();

  private final Experiment experiment;
  private final Protocol.Installer protocol;
  private final Map<String, Gang> gangs = new HashMap<>();

  /** Throws {@code Unworkable} if the experiment's parts do not go together. */
  public Deployment(Experiment experiment) {
    this.experiment = experiment;
    experiment.check(experiment.protocol());
    experiment.defences().forEach(experiment::check);
    experiment.attackers().stream()
        .map(Experiment.Attacker::attack)
        .distinct()
        .forEach(experiment::check);
    members =
        IntStream.range(0, experiment.network().names().size()).mapToObj(Addresses::of).toList();
    trustedRouters = experiment.trustedRouters().stream().map(Addresses::of).toList();
    survey = trustedRouters.isEmpty() ? List.of() : Administrator.survey(experiment.network());
    experiment.defences().forEach(defence -> defenceOptions.put(defence.name(), defence.options()));
    authority =
        new KeyAuthority(
            experiment.crypto(),
            experiment.network().seed(),
            owner -> isMember(new Address(owner)));
    actions = new long[experiment.attackers().size()];
    protocol = experiment.protocol().component().prepare(experiment.protocol().options());
  }

  @Override
  public Stack boot(Node node, Rogue rogue, boolean rebooted) {
    Stack stack = new Stack(node, rebooted, protocol);
    for (Configured<Defence> defence : experiment.defences()) {
      stack.addDefence(defence.component().install(context(stack, defence.options())));
    }
    for (int index = 0; index < actions.length; index++) {
      if (members.get(experiment.attackers().get(index).node()).equals(node.address())) {
        arm(stack, rogue, index);
      }
    }
    return stack;
  }

  private void arm(Stack stack, Rogue rogue, int index) {
    Experiment.Attacker attacker = experiment.attackers().get(index);
    Configured<Attack> attack = attacker.attack();
    Gang gang =
        gangs.computeIfAbsent(
            attack.name(),
            name -> new Gang(experiment.gang(name).stream().map(Addresses::of).toList()));
    Insider insider = new Insider(this, index, gang, stack.node(), rogue);
    Runnable turn =
        () ->
            stack.addAttack(attack.component().install(context(stack, attack.options()), insider));
    if (attacker.start() <= stack.node().now()) {
      turn.run();
    } else {
      stack.node().at(attacker.start(), turn);
    }
  }

  private Context context(Stack stack, Options options) {
    return new NodeContext(this, stack, keys(stack.node().address(), stack.node()), options);
  }

  /** The authority behind every key, for a tester who plays other nodes. */
  public KeyAuthority authority() {
    return authority;
  }

  Keyring keys(Address owner, Node user) {
    return authority.keyring(owner.bits(), user::spend);
  }

  boolean isMember(Address address) {
    return Addresses.node(address, members.size()) >= 0;
  }
}
