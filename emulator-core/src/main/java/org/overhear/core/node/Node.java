package org.overhear.core.node;

import java.time.Duration;
import java.util.random.RandomGenerator;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;

/**
 * A node's clock, timers and network interface. Times are nanoseconds since the run began. Nothing
 * here calls back before the running handler has returned.
 */
public interface Node {
  Address address();

  long now();

  /** This node's stream for one purpose. Drawing from it disturbs no other. */
  RandomGenerator random(String purpose);

  /** Runs {@code action} at {@code time}, or at once if that has passed, unless the node fails. */
  Timer at(long time, Runnable action);

  default Timer after(Duration delay, Runnable action) {
    return at(now() + delay.toNanos(), action);
  }

  /** A new network-control datagram from this node. */
  Packet control(Address destination, int ttl, int protocol, Bytes payload);

  /** Queues a packet for one neighbour, or for all of them if the address is a group's. */
  void send(Address neighbour, Packet packet);

  /** Takes back all that is queued for a neighbour. Each packet returns as a link failure. */
  void recall(Address neighbour);

  /** Hands a data packet to this node's application. */
  void deliver(Packet data);

  /**
   * Ends this node's copy of a packet. A data packet that is neither sent, delivered nor dropped
   * counts as in flight.
   *
   * @param cause the key under which results count it; see {@link Causes}
   */
  void drop(Packet packet, String cause);

  /** Tells the experiment, and no other node, that something happened. */
  void report(Event event);

  /** Occupies the node's one processor. What it sends or delivers waits until that is free. */
  void spend(long nanos);

  /** From now on, also passes up what is addressed to others, and confirms each transmission. */
  void overhear();

  /** Puts a hook on the MAC's RTS/CTS exchange, in place of any earlier one. */
  void hookHandshake(HandshakeHook hook);

  LinkProfile link();

  /** The cost that the administrator gave this node's link to a neighbour; 1 if none. */
  double linkCost(Address neighbour);
}
