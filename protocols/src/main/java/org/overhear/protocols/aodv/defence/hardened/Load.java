package org.overhear.protocols.aodv.defence.hardened;

import org.overhear.core.node.Node;
import org.overhear.wire.Packet;

/** How much of the time the air round a node carries packets that it sends or receives. */
final class Load {
  /** Collisions and retries are not seen, so the air is much fuller than this. */
  private static final double CONGESTED = 0.3;

  /** Preambles, link headers, the ACK and the gaps between them, in 802.11b. */
  private static final double OVERHEAD_SECONDS = 700e-6;

  private static final long SLOT_NANOS = 1_000_000_000;

  private final Node node;
  private long slot;
  private double seconds;
  private long congestedUntil;

  Load(Node node) {
    this.node = node;
  }

  void saw(Packet packet) {
    if (node.now() / SLOT_NANOS != slot) {
      slot = node.now() / SLOT_NANOS;
      seconds = 0;
    }
    boolean broadcast = packet.destination().isGroup();
    double rate = broadcast ? node.link().controlRate() : node.link().dataRate();
    seconds += OVERHEAD_SECONDS + packet.length() * Byte.SIZE / rate;
    if (seconds > CONGESTED) {
      congestedUntil = node.now() + 3 * SLOT_NANOS;
    }
  }

  /** Whether the air was congested in the last three seconds. */
  boolean isCongested() {
    return node.now() < congestedUntil;
  }
}
