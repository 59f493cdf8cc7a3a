package org.overhear.protocols.aodv;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.overhear.core.agent.RouteView;
import org.overhear.core.node.Hop;
import org.overhear.protocols.aodv.api.AodvContext;
import org.overhear.protocols.aodv.api.AodvHooks;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.stack.Filters;
import org.overhear.protocols.stack.Host;
import org.overhear.protocols.stack.Routing;
import org.overhear.protocols.stack.SharedDecoder;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;
import org.overhear.wire.aodv.AodvCodec;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.CustomMessage;
import org.overhear.wire.aodv.Extension;
import org.overhear.wire.aodv.Rerr;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.RrepAck;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.SequenceNumber;

/** One node's AODV. It joins the parts, and hands each message through the hooks to one of them. */
final class Aodv implements Routing, AodvContext {
  private final State state;
  private final SharedDecoder<Envelope<AodvMessage>> decoder;
  private final Blacklist blacklist;
  private final RouteErrors errors;
  private final Replies replies;
  private final Requests requests;
  private final Hellos hellos;
  private final Forwarding forwarding;
  private final BitSet understood = new BitSet(0);

  private List<AodvHooks> hooks = List.of();
  private Consumer<Envelope<Rreq>> onRequest = this::receiveRequest;
  private Consumer<Envelope<Rrep>> onReply = this::receiveReply;
  private Consumer<Envelope<Rrep>> onHello = this::receiveHello;
  private Consumer<Envelope<Rerr>> onError;

  Aodv(Host host, Parameters parameters, SharedDecoder<Envelope<AodvMessage>> decoder) {
    this.decoder = decoder;
    state = new State(host, parameters);
    blacklist = new Blacklist(state);
    errors = new RouteErrors(state);
    replies = new Replies(state, blacklist);
    requests = new Requests(state, blacklist, replies);
    hellos = new Hellos(state, errors);
    forwarding = new Forwarding(state, errors, hellos);
    onError = errors::receive;
  }

  @Override
  public Object hookContext() {
    return this;
  }

  @Override
  public void compose(List<Hooks> all) {
    Filters<AodvHooks> filters = Filters.of(all, AodvHooks.class);
    hooks = filters.hooks();
    onRequest = filters.chain(AodvHooks::onRequest, this::receiveRequest);
    onReply = filters.chain(AodvHooks::onReply, this::receiveReply);
    onHello = filters.chain(AodvHooks::onHello, this::receiveHello);
    onError = filters.chain(AodvHooks::onError, errors::receive);
    requests.compose(filters);
    replies.compose(filters);
    state.outbox.compose(filters);
  }

  @Override
  public void start() {
    hellos.start();
  }

  @Override
  public void control(Hop hop) {
    hellos.heard(hop.from());
    Envelope<AodvMessage> envelope = decoder.decode(hop.packet());
    if (envelope != null && !envelope.from().equals(state.self)) {
      receive(envelope);
    }
  }

  @Override
  public void receive(Envelope<?> envelope) {
    AodvMessage message = envelope.message();
    if (message instanceof Rreq request && understands(request.extensions())) {
      onRequest.accept(envelope.with(request));
    } else if (message instanceof Rrep reply && understands(reply.extensions())) {
      boolean hello = envelope.to().isGroup() && reply.destination().equals(envelope.from());
      replies.acknowledge(reply, envelope.from());
      (hello ? onHello : onReply).accept(envelope.with(reply));
    } else if (message instanceof Rerr error && understands(error.extensions())) {
      onError.accept(envelope.with(error));
    } else if (message instanceof RrepAck) {
      blacklist.acknowledged(envelope.from());
    } else if (message instanceof CustomMessage custom) {
      hooks.forEach(hook -> hook.onCustomMessage(envelope.with(custom)));
    }
  }

  /** §9: a message is discarded for an unknown extension that may not be skipped. */
  private boolean understands(List<Extension> extensions) {
    for (int i = 0; i < extensions.size(); i++) {
      if (!extensions.get(i).isSkippable() && !understood.get(extensions.get(i).type())) {
        return false;
      }
    }
    return true;
  }

  private void receiveRequest(Envelope<Rreq> request) {
    requests.receive(request);
    forwarding.discovery.routesChanged();
  }

  private void receiveReply(Envelope<Rrep> reply) {
    replies.receive(reply);
    forwarding.discovery.routesChanged();
  }

  private void receiveHello(Envelope<Rrep> hello) {
    hellos.receive(hello);
    forwarding.discovery.routesChanged();
  }

  @Override
  public void overheard(Hop hop) {
    hellos.heard(hop.from());
    Envelope<AodvMessage> envelope = decoder.decode(hop.packet());
    if (envelope != null) {
      hooks.forEach(hook -> hook.onOverhearMessage(envelope));
    }
  }

  @Override
  public void route(Hop hop) {
    hellos.heard(hop.from());
    forwarding.route(hop);
  }

  @Override
  public void arrived(Hop hop) {
    hellos.heard(hop.from());
    forwarding.carried(hop);
  }

  @Override
  public void linkFailed(Hop hop) {
    Envelope<AodvMessage> envelope = decoder.decode(hop.packet());
    if (envelope != null && envelope.message() instanceof Rrep) {
      blacklist.add(hop.to());
    }
    forwarding.linkFailed(hop);
  }

  @Override
  public List<RouteView> routes() {
    return state.table.view();
  }

  @Override
  public SequenceNumber sequence() {
    return state.sequence;
  }

  @Override
  public Optional<SequenceNumber> knownSequence(Address destination) {
    return Optional.ofNullable(state.table.find(destination))
        .filter(Route::hasSequence)
        .map(Route::sequence);
  }

  @Override
  public Optional<ActiveRoute> route(Address destination) {
    return Optional.ofNullable(state.table.active(destination))
        .map(route -> new ActiveRoute(route.nextHop(), route.hops));
  }

  @Override
  public void send(Address neighbour, int ttl, AodvMessage message) {
    state.outbox.send(neighbour, ttl, message);
  }

  @Override
  public Rreq newRequest(Address destination) {
    return forwarding.discovery.request(destination, state.table.find(destination));
  }

  @Override
  public void answerAgain(Envelope<Rreq> copy) {
    replies.answerAgain(copy);
  }

  @Override
  public void delay(Duration intended, Runnable then) {
    state.outbox.delay(intended, then);
  }

  @Override
  public void abandonRoute(Address destination) {
    Route route = state.table.active(destination);
    if (route != null) {
      state.table.invalidate(route);
      errors.report(List.of(route));
    }
  }

  @Override
  public Packet packet(Envelope<?> envelope) {
    return Datagrams.seal(envelope, AodvCodec.encode(envelope.message()), state.node);
  }

  @Override
  public void breakLink(Address neighbour) {
    errors.linkBroke(neighbour);
  }

  @Override
  public void requireHellos() {
    hellos.require();
  }

  @Override
  public void understand(int extensionType) {
    understood.set(extensionType);
  }
}
