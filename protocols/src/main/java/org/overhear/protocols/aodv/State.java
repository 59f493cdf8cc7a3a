package org.overhear.protocols.aodv;

import org.overhear.core.node.Node;
import org.overhear.protocols.stack.Host;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.SequenceNumber;

/** What the parts of one node's AODV have in common. */
final class State {
  final Host host;
  final Node node;
  final Address self;
  final Parameters parameters;
  final RouteTable table;
  final Outbox outbox;

  SequenceNumber sequence;

  private long waitingUntil;

  State(Host host, Parameters parameters) {
    this.host = host;
    this.parameters = parameters;
    node = host.node();
    self = node.address();
    table = new RouteTable(node, parameters.deletePeriod);
    outbox = new Outbox(host, parameters.jitter);
    sequence = new SequenceNumber(host.rebooted() ? 0 : parameters.initialSequence);
    if (host.rebooted()) {
      restartWait();
    }
  }

  /** §6.13: a node that has lost its memory stays out until no neighbour routes through it. */
  boolean isWaitingAfterReboot() {
    return node.now() < waitingUntil;
  }

  long waitingUntil() {
    return waitingUntil;
  }

  void restartWait() {
    waitingUntil = node.now() + parameters.deletePeriod;
  }

  /** When a route that is used now expires. */
  long activeExpiry() {
    return node.now() + parameters.activeRouteTimeout;
  }

  /** Whether an address can be another node's. A route to oneself is a known source of loops. */
  boolean isPeer(Address address) {
    return !address.equals(self) && !address.isGroup();
  }
}
