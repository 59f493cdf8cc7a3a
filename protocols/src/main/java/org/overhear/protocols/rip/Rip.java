package org.overhear.protocols.rip;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.overhear.core.agent.RouteView;
import org.overhear.core.node.Causes;
import org.overhear.core.node.Hop;
import org.overhear.core.node.Node;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.rip.api.Datagrams;
import org.overhear.protocols.rip.api.Envelope;
import org.overhear.protocols.rip.api.Publication;
import org.overhear.protocols.rip.api.RipContext;
import org.overhear.protocols.rip.api.RipHooks;
import org.overhear.protocols.stack.Filters;
import org.overhear.protocols.stack.Host;
import org.overhear.protocols.stack.Routing;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;
import org.overhear.wire.rip.RipEntry;
import org.overhear.wire.rip.RipMessage;
import org.overhear.wire.rip.RipTypes;
import org.overhear.wire.rip.TreeEntry;

/** One node's RIP. It joins the parts, forwards packets, and passes each step through the hooks. */
final class Rip implements Routing, RipContext, Neighbours.Listener {
  private final Host host;
  private final Node node;
  private final Parameters parameters;
  private final Pacer pacer;
  private final UpdateTimers timers;
  private final RouteTable table;
  private final Neighbours neighbours;
  private final Responses responses;
  private final Input input;
  private Filters<RipHooks> filters = new Filters<>(List.of());
  private Consumer<Envelope> receiving;
  private Consumer<Envelope> sending = this::transmit;

  Rip(Host host, Parameters parameters) {
    this.host = host;
    this.parameters = parameters;
    node = host.node();
    pacer = new Pacer(host);
    timers = new UpdateTimers(node, parameters, pacer, this::update);
    table = new RouteTable(node, parameters, timers::trigger);
    neighbours = new Neighbours(node, parameters, this);
    responses = new Responses(node.address(), parameters, table, this::send);
    input = new Input(node, table, neighbours, responses, timers);
    receiving = input::receive;
  }

  @Override
  public Object hookContext() {
    return this;
  }

  @Override
  public void compose(List<Hooks> hooks) {
    filters = Filters.of(hooks, RipHooks.class);
    receiving = filters.chain(RipHooks::onMessage, input::receive);
    sending = filters.chain(RipHooks::onSendMessage, this::transmit);
  }

  /** §3.9.1: a router that has just come up asks everybody for their tables. */
  @Override
  public void start() {
    timers.start(() -> request(RipMessage.GROUP, RipEntry.WHOLE_TABLE));
  }

  private void request(Address to, RipEntry entry) {
    send(new Envelope(node.address(), to, RipMessage.request(List.of(entry))));
  }

  private void update(RipHooks.Round round) {
    if (round.regular()) {
      responses.announce();
    }
    filters
        .<RipHooks.Round>chain(RipHooks::onUpdate, due -> responses.update(due, neighbours.all()))
        .accept(round);
  }

  @Override
  public void control(Hop hop) {
    if (!hop.packet().source().equals(node.address())) {
      Datagrams.ripMessage(hop).ifPresent(receiving);
    }
  }

  @Override
  public void route(Hop hop) {
    Route route = table.lookUp(hop.packet().destination());
    if (route != null) {
      host.send(route.nextHop, hop.packet());
    } else {
      filters
          .<Hop>chain(RipHooks::onNoRoute, lost -> node.drop(lost.packet(), Causes.NO_ROUTE))
          .accept(hop);
    }
  }

  @Override
  public void linkFailed(Hop hop) {
    node.drop(hop.packet(), Causes.LINK_FAILURE);
    neighbours.failed(
        hop.to(),
        switch (RipTypes.of(hop.packet())) {
          case "rip-request" -> Neighbours.Failure.PROBE;
          case "rip-response", RipTypes.UPDATE -> Neighbours.Failure.UPDATE;
          default -> Neighbours.Failure.OTHER;
        });
  }

  @Override
  public void linkFailed(Address neighbour) {
    neighbours.failed(neighbour, Neighbours.Failure.OTHER);
  }

  @Override
  public List<RouteView> routes() {
    return table.view();
  }

  @Override
  public void gained(Address neighbour) {
    timers.welcome(neighbour);
    filters.hooks().forEach(hook -> hook.onNeighbour(neighbour, true));
  }

  @Override
  public void regained(Address neighbour) {
    timers.welcome(neighbour);
  }

  @Override
  public void lost(Address neighbour) {
    table.lose(neighbour);
    filters.hooks().forEach(hook -> hook.onNeighbour(neighbour, false));
  }

  @Override
  public void probe(Address neighbour, boolean lost) {
    request(neighbour, lost ? RipEntry.WHOLE_TABLE : RipEntry.host(neighbour, RipEntry.INFINITY));
  }

  @Override
  public Duration updateInterval() {
    return parameters.update;
  }

  @Override
  public Duration timeout() {
    return parameters.timeout;
  }

  @Override
  public List<Address> neighbours() {
    return neighbours.all();
  }

  @Override
  public boolean isNeighbour(Address router) {
    return neighbours.contains(router);
  }

  @Override
  public void heard(Address neighbour) {
    neighbours.heard(neighbour);
  }

  @Override
  public Optional<Address> nextHop(Address destination) {
    return Optional.ofNullable(table.lookUp(destination)).map(route -> route.nextHop);
  }

  @Override
  public void install(List<TreeEntry> tree) {
    table.replaceWith(tree);
  }

  @Override
  public void trigger() {
    timers.trigger();
  }

  @Override
  public void sendTableTo(Address neighbour) {
    timers.welcome(neighbour);
  }

  @Override
  public void publish(Publication publication, Consumer<Publication> send) {
    filters.chain(RipHooks::onPublish, send).accept(publication);
  }

  @Override
  public void send(Envelope envelope) {
    sending.accept(envelope);
  }

  private void transmit(Envelope envelope) {
    pacer.send(envelope.neighbour(), Datagrams.of(envelope, node));
  }

  @Override
  public void sendPaced(Address neighbour, Packet packet) {
    pacer.send(neighbour, packet);
  }

  @Override
  public void reserve(int bytes) {
    responses.reserve(bytes);
  }
}
