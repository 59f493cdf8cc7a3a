package org.overhear.protocols.aodv.api;

import java.time.Duration;
import java.util.Optional;
import org.overhear.protocols.api.Context;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.SequenceNumber;

/** What hooks can ask of, and do with, their node's AODV. */
public interface AodvContext {
  static AodvContext of(Context context) {
    return context.protocol(AodvContext.class);
  }

  /** An active route. */
  record ActiveRoute(Address nextHop, int hops) {}

  /** This node's own sequence number. */
  SequenceNumber sequence();

  /** The last sequence number known for a destination, even if its route is no longer active. */
  Optional<SequenceNumber> knownSequence(Address destination);

  Optional<ActiveRoute> route(Address destination);

  /** Sends a message to a neighbour, or to the broadcast address, through the outgoing hooks. */
  void send(Address neighbour, int ttl, AodvMessage message);

  /** Handles a message as if it had just arrived, through the incoming hooks. */
  void receive(Envelope<?> envelope);

  /** A request in this node's name, with a new id and sequence number, for the caller to send. */
  Rreq newRequest(Address destination);

  /**
   * As its destination, answers a later copy of a request by the way that it came. The reply has a
   * new sequence number, so that its route replaces the earlier one without a loop.
   */
  void answerAgain(Envelope<Rreq> copy);

  /** Waits before passing a message on, for as long as {@link AodvHooks#onDelay} leaves. */
  void delay(Duration intended, Runnable then);

  /** A message as a datagram, for {@code Context.route} or an attacker's hardware. */
  Packet packet(Envelope<?> envelope);

  /** Invalidates the routes through a neighbour and reports them, as when its link breaks. */
  void breakLink(Address neighbour);

  /** Invalidates and reports the active route to a destination, so that a new search follows. */
  void abandonRoute(Address destination);

  /** Has this node send a hello every interval, busy or idle. Call it when installing. */
  void requireHellos();

  /** Accepts messages with this extension, though its type is one that may not be skipped. */
  void understand(int extensionType);
}
