package org.overhear.protocols.stack;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.overhear.core.agent.Agent;
import org.overhear.core.agent.RouteView;
import org.overhear.core.node.Causes;
import org.overhear.core.node.Hop;
import org.overhear.core.node.Node;
import org.overhear.protocols.api.Hooks;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;

/** A node's IP layer: it delivers, forwards or hands to the protocol, each through its hooks. */
public final class Stack implements Agent, Host {
  private final Node node;
  private final Address self;
  private final boolean rebooted;
  private final Routing routing;
  private final List<Hooks> hooks = new ArrayList<>();
  private boolean started;

  private Consumer<Packet> originating = this::route;
  private Consumer<Hop> receiving = this::dispatch;
  private Consumer<Hop> forwarding;
  private Consumer<Hop> delivering = this::deliver;
  private Consumer<Hop> sending = this::transmit;
  private Consumer<Hop> failing;

  public Stack(Node node, boolean rebooted, Protocol.Installer protocol) {
    this.node = node;
    this.rebooted = rebooted;
    self = node.address();
    routing = protocol.install(this);
    forwarding = routing::route;
    failing = routing::linkFailed;
  }

  /** Adds a defence, before the start. */
  public void addDefence(Hooks defence) {
    hooks.add(defence);
  }

  /** Adds an attack, at any time. */
  public void addAttack(Hooks attack) {
    hooks.add(0, attack);
    if (started) {
      compose();
      attack.start();
    }
  }

  public List<Hooks> hooks() {
    return hooks;
  }

  public Routing routing() {
    return routing;
  }

  @Override
  public void start() {
    started = true;
    compose();
    routing.start();
    hooks.forEach(Hooks::start);
  }

  private void compose() {
    Filters<Hooks> filters = Filters.of(hooks, Hooks.class);
    originating = filters.chain(Hooks::onOriginate, this::route);
    receiving = filters.chain(Hooks::onReceive, this::dispatch);
    forwarding = filters.chain(Hooks::onForward, routing::route);
    delivering = filters.chain(Hooks::onDeliver, this::deliver);
    sending = filters.reversed().chain(Hooks::onSend, this::transmit);
    failing = filters.chain(Hooks::onLinkFailure, routing::linkFailed);
    routing.compose(filters.hooks());
  }

  @Override
  public void originate(Packet data) {
    originating.accept(data);
  }

  /** Has the protocol route a packet from this node. */
  public void route(Packet packet) {
    Hop local = new Hop(self, self, packet);
    if (packet.destination().equals(self)) {
      node.at(node.now(), () -> dispatch(local));
    } else {
      routing.route(local);
    }
  }

  @Override
  public void received(Hop hop) {
    receiving.accept(hop);
  }

  private void dispatch(Hop hop) {
    Packet packet = hop.packet();
    if (packet.destination().isGroup() || packet.destination().equals(self)) {
      if (packet.isData()) {
        routing.arrived(hop);
        delivering.accept(hop);
      } else {
        routing.control(hop);
      }
    } else if (hop.to().isGroup()) {
      // RFC 1812 §5.3.4: what came as a link-layer broadcast is not forwarded.
      node.drop(packet, Causes.NO_ROUTE);
    } else if (packet.ttl() <= 1) {
      node.drop(packet, Causes.TTL_EXPIRED);
    } else {
      forwarding.accept(hop.with(packet.withTtl(packet.ttl() - 1)));
    }
  }

  private void deliver(Hop hop) {
    node.deliver(hop.packet());
  }

  @Override
  public void send(Address neighbour, Packet packet) {
    sending.accept(new Hop(self, neighbour, packet));
  }

  private void transmit(Hop hop) {
    node.send(hop.to(), hop.packet());
  }

  @Override
  public void overheard(Hop hop) {
    for (Hooks hook : hooks) {
      hook.onOverhear(hop);
    }
    routing.overheard(hop);
  }

  @Override
  public void transmitted(Hop hop) {
    for (Hooks hook : hooks) {
      hook.onTransmitted(hop);
    }
  }

  @Override
  public void linkFailed(Hop hop) {
    failing.accept(hop);
  }

  @Override
  public List<RouteView> routes() {
    return routing.routes();
  }

  @Override
  public Node node() {
    return node;
  }

  @Override
  public boolean rebooted() {
    return rebooted;
  }
}
