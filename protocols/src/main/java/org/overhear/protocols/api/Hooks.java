package org.overhear.protocols.api;

import java.util.function.Consumer;
import org.overhear.core.node.Hop;
import org.overhear.wire.Packet;

/**
 * One node's attack or defence, as points on a packet's way through any protocol. Each protocol
 * extends this with points of its own.
 *
 * <p>A method with a {@code next} parameter is a filter. It passes on what it got, or something
 * altered, now or later, or it passes on nothing; if it discards data it says so with {@link
 * Adversary#drop} or {@code Node.drop}. The attack comes first and then the defences in the
 * scenario's order, except where a method says that the attack comes last.
 */
public interface Hooks {
  /** The protocol and every defence are in place. Timers may be set from here on. */
  default void start() {}

  /** This node's application sends data. */
  default void onOriginate(Packet data, Consumer<Packet> next) {
    next.accept(data);
  }

  /** Anything arrived for this node's link address or for a group, before it is looked at. */
  default void onReceive(Hop hop, Consumer<Hop> next) {
    next.accept(hop);
  }

  /** A packet for another node is about to be routed. It may be data or routed control. */
  default void onForward(Hop hop, Consumer<Hop> next) {
    next.accept(hop);
  }

  /** Data for this node is about to reach its application. */
  default void onDeliver(Hop hop, Consumer<Hop> next) {
    next.accept(hop);
  }

  /** Anything is about to be queued for a neighbour. The attack comes last. */
  default void onSend(Hop hop, Consumer<Hop> next) {
    next.accept(hop);
  }

  /** The MAC gave up on a packet, and the protocol is about to learn of it. */
  default void onLinkFailure(Hop hop, Consumer<Hop> next) {
    next.accept(hop);
  }

  /** A packet between other nodes was received. Needs {@code Node.overhear}. */
  default void onOverhear(Hop hop) {}

  /** A packet has left, acknowledged if unicast on a radio. Needs {@code Node.overhear}. */
  default void onTransmitted(Hop hop) {}
}
