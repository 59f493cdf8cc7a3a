package org.overhear.protocols.rip;

import java.util.ArrayDeque;
import java.util.Deque;
import org.overhear.core.node.Hop;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.node.Node;
import org.overhear.protocols.stack.Host;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;

/** Feeds control packets to the interface about as fast as it can send them. */
final class Pacer {
  private static final int BURST = 12;
  private static final int MAX_WAITING = 1 << 14;
  private static final int ETHERNET_FRAMING = 38;

  /** Preambles, backoff and the ACK. */
  private static final double RADIO_OVERHEAD_NANOS = 1e6;

  private static final double WIRE_SHARE = 0.8;
  private static final double RADIO_SHARE = 1.0 / 3;

  private final Host host;
  private final Node node;
  private final Deque<Hop> waiting = new ArrayDeque<>();

  /** When each packet that was handed over should have left. */
  private final Deque<Long> leaving = new ArrayDeque<>();

  private boolean asleep;

  Pacer(Host host) {
    this.host = host;
    node = host.node();
  }

  boolean isBehind() {
    return !waiting.isEmpty();
  }

  void send(Address neighbour, Packet packet) {
    if (waiting.size() < MAX_WAITING) {
      waiting.addLast(new Hop(node.address(), neighbour, packet));
    }
    if (!asleep) {
      release();
    }
  }

  private void release() {
    long now = node.now();
    while (!leaving.isEmpty() && leaving.getFirst() <= now) {
      leaving.removeFirst();
    }
    while (!waiting.isEmpty() && leaving.size() < BURST) {
      Hop hop = waiting.removeFirst();
      leaving.addLast((leaving.isEmpty() ? now : leaving.getLast()) + allowance(hop.packet()));
      host.send(hop.to(), hop.packet());
    }
    asleep = !waiting.isEmpty();
    if (asleep) {
      node.at(leaving.getFirst(), this::release);
    }
  }

  private long allowance(Packet packet) {
    LinkProfile link = node.link();
    double nanos = (packet.length() + ETHERNET_FRAMING) * 8e9 / link.dataRate();
    return (long)
        (link.mac() == LinkProfile.Mac.WIRED
            ? nanos / WIRE_SHARE
            : (nanos + RADIO_OVERHEAD_NANOS) / RADIO_SHARE);
  }
}
