package org.overhear.protocols.run;

import java.util.List;
import java.util.function.Supplier;
import org.overhear.core.node.Causes;
import org.overhear.core.node.Node;
import org.overhear.core.node.Rogue;
import org.overhear.crypto.Keyring;
import org.overhear.protocols.api.Adversary;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;

/** The means of the attacker at {@code index} in the experiment's list. */
record Insider(Deployment deployment, int index, Gang accomplices, Node node, Rogue hardware)
    implements Adversary {
  @Override
  public void acted() {
    deployment.actions[index]++;
  }

  @Override
  public void drop(Packet packet) {
    acted();
    node.drop(packet, Causes.ATTACK);
  }

  @Override
  public List<Address> gang() {
    return accomplices.members();
  }

  @Override
  public Keyring keysOf(Address accomplice) {
    if (!gang().contains(accomplice)) {
      throw new IllegalArgumentException(
          accomplice + " is not in the gang, so its keys are secret");
    }
    return deployment.keys(accomplice, node);
  }

  @Override
  public Keyring inventKeys(Address identity) {
    if (!deployment.isMember(identity)) {
      deployment.inventors.putIfAbsent(identity, node.address());
    }
    return deployment.authority.invented(identity.bits(), node::spend);
  }

  @Override
  public <T> T shared(Class<T> type, Supplier<T> maker) {
    if (!accomplices.shared().containsKey(type)) {
      accomplices.shared().put(type, maker.get());
    }
    return type.cast(accomplices.shared().get(type));
  }
}
