package org.overhear.protocols.linkstate;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.overhear.core.agent.RouteView;
import org.overhear.core.node.Causes;
import org.overhear.core.node.Hop;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.linkstate.Neighbour.State;
import org.overhear.protocols.linkstate.api.Arc;
import org.overhear.protocols.linkstate.api.Envelope;
import org.overhear.protocols.linkstate.api.LinkStateContext;
import org.overhear.protocols.linkstate.api.LinkStateHooks;
import org.overhear.protocols.stack.Filters;
import org.overhear.protocols.stack.Host;
import org.overhear.protocols.stack.Routing;
import org.overhear.protocols.stack.SharedDecoder;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.ospf.Lsa;
import org.overhear.wire.ospf.LsaKey;
import org.overhear.wire.ospf.OspfCodec;
import org.overhear.wire.ospf.OspfMessage;
import org.overhear.wire.ospf.OspfPacket;

/** A router as the node's IP layer and its hooks see it. */
final class LinkState implements Routing, LinkStateContext {
  private final Router router;
  private final SharedDecoder<OspfPacket> decoder;
  private Consumer<Envelope> receiving = this::dispatch;
  private Consumer<Hop> routing = this::forward;

  LinkState(Host host, Parameters parameters, SharedDecoder<OspfPacket> decoder) {
    router = new Router(host, parameters);
    this.decoder = decoder;
  }

  @Override
  public Object hookContext() {
    return this;
  }

  @Override
  public void compose(List<Hooks> hooks) {
    Filters<LinkStateHooks> filters = Filters.of(hooks, LinkStateHooks.class);
    receiving = filters.chain(LinkStateHooks::onOspfReceive, this::dispatch);
    routing = filters.chain(LinkStateHooks::onRoute, this::forward);
    router.compose(filters);
  }

  @Override
  public void start() {
    router.neighbours.start();
    router.origination.start();
  }

  @Override
  public void control(Hop hop) {
    OspfPacket packet = decoder.decode(hop.packet());
    if (packet != null && !packet.router().equals(router.self)) {
      receiving.accept(new Envelope(hop.packet().destination(), packet));
    }
  }

  private void dispatch(Envelope envelope) {
    OspfMessage message = envelope.packet().message();
    router.neighbours.heard(envelope.packet().router());
    Neighbour from = router.neighbours.get(envelope.packet().router());
    if (message instanceof OspfMessage.Hello hello) {
      router.neighbours.receive(envelope.packet().router(), hello);
    } else if (from != null && message instanceof OspfMessage.Description description) {
      router.exchange.receive(from, description);
    } else if (from != null && from.hasReached(State.EXCHANGE)) {
      if (message instanceof OspfMessage.Update update) {
        router.flooding.receive(from, update, !envelope.to().isGroup());
      } else if (message instanceof OspfMessage.Request request) {
        router.exchange.answer(from, request);
      } else {
        router.flooding.receive(from, (OspfMessage.Acknowledgement) message);
      }
    }
  }

  @Override
  public void route(Hop hop) {
    routing.accept(hop);
  }

  private void forward(Hop hop) {
    Address next = router.paths.current().nextHop(hop.packet().destination());
    if (next == null) {
      router.node.drop(
          hop.packet(), hop.to().equals(router.self) ? Causes.NO_ROUTE : Causes.LINK_FAILURE);
    } else {
      router.host.send(next, hop.packet());
    }
  }

  @Override
  public void linkFailed(Hop hop) {
    boolean isOspf = hop.packet().protocol() == OspfPacket.PROTOCOL;
    router.neighbours.linkFailed(
        hop.to(), isOspf && OspfCodec.typeOf(hop.packet().payload()).equals("ospf-hello"));
    // OSPF repeats its own packets when their time comes.
    if (!isOspf) {
      routing.accept(hop);
    }
  }

  @Override
  public List<RouteView> routes() {
    return router.paths.over(arc -> true).routes();
  }

  @Override
  public Duration deadInterval() {
    return Duration.ofNanos(router.parameters.deadInterval);
  }

  @Override
  public boolean isNeighbour(Address other) {
    Neighbour neighbour = router.neighbours.get(other);
    return neighbour != null && neighbour.hasReached(State.EX_START);
  }

  @Override
  public List<Arc> links() {
    return router.neighbours.links();
  }

  @Override
  public Arc linkTo(Address neighbour) {
    return router.neighbours.linkTo(neighbour);
  }

  @Override
  public List<Address> path(Address destination) {
    return router.paths.current().path(destination);
  }

  @Override
  public List<Address> path(Address destination, Predicate<Arc> allowed) {
    return router.paths.over(allowed).path(destination);
  }

  @Override
  public void topologyChanged() {
    router.paths.invalidate();
  }

  @Override
  public void advertise() {
    router.origination.advertise();
  }

  @Override
  public void originate(LsaKey key, IntFunction<Bytes> body) {
    router.origination.originate(key, body);
  }

  @Override
  public void inject(Lsa lsa) {
    router.flooding.flood(lsa, null);
  }
}
