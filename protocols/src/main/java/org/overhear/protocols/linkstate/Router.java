package org.overhear.protocols.linkstate;

import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.overhear.core.node.Node;
import org.overhear.protocols.linkstate.api.Envelope;
import org.overhear.protocols.linkstate.api.LinkStateHooks;
import org.overhear.protocols.stack.Filters;
import org.overhear.protocols.stack.Host;
import org.overhear.wire.Address;
import org.overhear.wire.ospf.LsaHeader;
import org.overhear.wire.ospf.OspfCodec;
import org.overhear.wire.ospf.OspfMessage;
import org.overhear.wire.ospf.OspfPacket;

/** The parts of one router, through which they reach each other and the interface. */
final class Router {
  /** The IP and OSPF headers, and the longest fixed part of a packet that carries a list. */
  private static final int OVERHEAD = 20 + OspfCodec.HEADER_LENGTH + 8;

  final Host host;
  final Node node;
  final Address self;
  final Parameters parameters;
  final Database database;
  final Neighbours neighbours;
  final Exchange exchange;
  final Flooding flooding;
  final Origination origination;
  final Paths paths;

  private final RandomGenerator random;
  private Filters<LinkStateHooks> filters = new Filters<>(List.of());
  private Consumer<Envelope> sending = this::transmit;

  Router(Host host, Parameters parameters) {
    this.host = host;
    this.parameters = parameters;
    node = host.node();
    self = node.address();
    random = node.random("link-state jitter");
    database = new Database(node);
    neighbours = new Neighbours(this, node);
    exchange = new Exchange(this);
    flooding = new Flooding(this, node);
    origination = new Origination(this, node);
    paths = new Paths(this);
  }

  void compose(Filters<LinkStateHooks> composed) {
    filters = composed;
    sending = composed.chain(LinkStateHooks::onOspfSend, this::transmit);
    flooding.compose(composed);
  }

  Filters<LinkStateHooks> filters() {
    return filters;
  }

  void send(Address to, OspfMessage message) {
    sending.accept(new Envelope(to, OspfPacket.of(self, message)));
  }

  private void transmit(Envelope envelope) {
    Address to = envelope.to();
    host.send(to, node.control(to, 1, OspfPacket.PROTOCOL, OspfCodec.encode(envelope.packet())));
  }

  /** Bytes for the list in a packet that is not to be fragmented. */
  int room() {
    return node.link().mtu() - OVERHEAD;
  }

  int headersPerPacket() {
    return Math.max(1, room() / LsaHeader.LENGTH);
  }

  /** A time from half of {@code most} to all of it, so that neighbours do not send in step. */
  long jittered(long most) {
    return most - upTo(most / 2);
  }

  long upTo(long most) {
    return (long) (random.nextDouble() * most);
  }

  /** At least the retransmit interval, and at most a quarter more. */
  long retransmitDelay() {
    return parameters.retransmitInterval + upTo(parameters.retransmitInterval / 4);
  }
}
