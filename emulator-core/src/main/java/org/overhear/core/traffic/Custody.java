package org.overhear.core.traffic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Causes;
import org.overhear.core.node.Hop;
import org.overhear.core.spec.Addresses;
import org.overhear.core.traffic.Ledger.Entry;
import org.overhear.wire.Packet;

/**
 * The copies of data packets at one node, either with its software or with its card. It keeps the
 * {@link Ledger} true whatever the software does. Packets that the ledger does not know pass by.
 */
public final class Custody {
  private static final int IDENTIFICATIONS = 1 << 16;

  private final Ledger ledger;
  private final int node;
  private final Deque<Entry> withSoftware = new ArrayDeque<>(1);
  private final Deque<Entry> withCard = new ArrayDeque<>(1);
  private int identification;

  public Custody(Ledger ledger, int node) {
    this.ledger = ledger;
    this.node = node;
  }

  /** The IP identification for a new datagram from this node. */
  public int nextIdentification() {
    identification = (identification + 1) % IDENTIFICATIONS;
    return identification;
  }

  /** Makes a flow's next packet, held by the software. */
  public Packet originate(int flow) {
    // RFC 791: an identification is not used again while a datagram that has it is still about.
    int skipped = 0;
    while (ledger.isLive(Addresses.of(node), nextIdentification()) && skipped < IDENTIFICATIONS) {
      skipped++;
    }
    Packet packet = ledger.open(flow, identification);
    Entry entry = ledger.find(packet);
    if (entry != null) {
      hold(entry);
    }
    return packet;
  }

  public void arrived(Hop hop) {
    Entry entry = ledger.find(hop.packet());
    if (entry != null) {
      hold(entry);
      ledger.observer.arrived(ledger.clock.now(), node, hop.from(), entry.packet);
    }
  }

  private void hold(Entry entry) {
    ledger.addCopy(entry);
    withSoftware.addLast(entry);
  }

  /** The software parts with a packet. One that it did not hold is a new copy. */
  private @Nullable Entry surrender(Packet packet) {
    Entry entry = ledger.find(packet);
    if (entry != null && !withSoftware.removeLastOccurrence(entry)) {
      ledger.addCopy(entry);
    }
    return entry;
  }

  public void queued(Packet packet) {
    Entry entry = surrender(packet);
    if (entry != null) {
      withCard.addLast(entry);
    }
  }

  /** The card gives a packet back to the software. */
  public void returned(Packet packet) {
    Entry entry = ledger.find(packet);
    if (entry != null && withCard.removeFirstOccurrence(entry)) {
      withSoftware.addLast(entry);
    }
  }

  /** The card has passed a packet on, or has lost it for a cause. */
  public void left(Packet packet, @Nullable String cause) {
    Entry entry = ledger.find(packet);
    if (entry != null && withCard.removeFirstOccurrence(entry)) {
      end(entry, cause);
    }
  }

  public void dropped(Packet packet, String cause) {
    Entry entry = surrender(packet);
    if (entry != null) {
      end(entry, cause);
    }
  }

  public void delivered(Packet packet) {
    Entry entry = surrender(packet);
    if (entry != null) {
      end(entry, ledger.deliver(entry, packet, node) ? null : Causes.TAMPERED);
    }
  }

  /** The node went down with all that it held. */
  public void lostAll() {
    for (Deque<Entry> held : List.of(withSoftware, withCard)) {
      held.forEach(entry -> end(entry, Causes.NODE_DOWN));
      held.clear();
    }
  }

  private void end(Entry entry, @Nullable String cause) {
    ledger.endCopy(entry, cause);
    if (cause != null) {
      ledger.observer.dropped(ledger.clock.now(), node, entry.packet, cause);
    }
  }
}
