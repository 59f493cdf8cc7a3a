package org.overhear.protocols.run;

import java.util.List;
import java.util.Optional;
import org.overhear.core.node.Node;
import org.overhear.crypto.Keyring;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Options;
import org.overhear.protocols.stack.Stack;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;

/** One component's view of one node. */
record NodeContext(Deployment deployment, Stack stack, Keyring keys, Options options)
    implements Context {
  @Override
  public Node node() {
    return stack.node();
  }

  @Override
  public List<Address> members() {
    return deployment.members;
  }

  @Override
  public Optional<Options> defence(String name) {
    return Optional.ofNullable(deployment.defenceOptions.get(name));
  }

  @Override
  public List<Address> trustedRouters() {
    return deployment.trustedRouters;
  }

  @Override
  public List<Link> surveyedLinks() {
    return trustedRouters().contains(node().address()) ? deployment.survey : List.of();
  }

  @Override
  public <T> T protocol(Class<T> type) {
    Object context = stack.routing().hookContext();
    if (!type.isInstance(context)) {
      throw new IllegalStateException(
          "the protocol in use has no "
              + type.getSimpleName()
              + ". Have protocol() name the right one.");
    }
    return type.cast(context);
  }

  @Override
  public <T> Optional<T> hooks(Class<T> type) {
    return stack.hooks().stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  @Override
  public void send(Address neighbour, Packet packet) {
    stack.send(neighbour, packet);
  }

  @Override
  public void route(Packet packet) {
    stack.route(packet);
  }
}
