package org.overhear.protocols.aodv.defence.hardened;

import java.util.Map;
import java.util.Optional;
import org.overhear.core.node.Causes;
import org.overhear.core.node.Node;
import org.overhear.core.node.Timer;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.protocols.defence.ReplayWindow;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.aodv.hardened.DataStamp;
import org.overhear.wire.aodv.hardened.Receipt;

/** The destination's end of a flow: it lets each genuine packet in once, and sends receipts. */
final class Arrivals {
  static final String REPLAYED = "replayed";
  static final int WINDOW = 1 << 14;

  /** A receipt covers 64 numbers, so each packet is in four receipts or more. */
  private static final int MAX_BATCH = 16;

  private final Node node;
  private final Tags tags;
  private final Trails trails;
  private final long batchTime;
  private final Map<Address, Account> accounts = new BoundedMap<>(Trails.MAX_FLOWS);

  private static final class Account {
    final ReplayWindow delivered = new ReplayWindow(WINDOW);
    long highest;
    long arrived;
    int unreported;
    Timer timer = Timer.NONE;

    void note(long number) {
      if (number > highest) {
        arrived = number - highest < Long.SIZE ? arrived << (number - highest) : 0;
        highest = number;
      }
      arrived |= highest - number < Long.SIZE ? 1L << (highest - number) : 0;
    }
  }

  Arrivals(Context context, Trails trails) {
    this.trails = trails;
    node = context.node();
    tags = new Tags(context.keys());
    batchTime = context.options().get(Hardened.PATIENCE).toNanos() / 3;
  }

  /** The packet as its source's application sent it, unless it is altered or a repeat. */
  Optional<Packet> accept(Packet data) {
    Address source = data.source();
    Optional<DataStamp> genuine =
        DataStamp.decode(data.options())
            .filter(stamp -> stamp.tag() == tags.of(data, stamp, source));
    if (genuine.isEmpty()) {
      node.drop(data, Causes.TAMPERED);
      return Optional.empty();
    }
    Account account = accounts.computeIfAbsent(source, first -> new Account());
    account.note(genuine.get().number());
    if (++account.unreported == MAX_BATCH) {

      report(source, account);
    } else if (account.unreported == 1) {
      account.timer = node.at(node.now() + batchTime, () -> report(source, account));
    }
    if (!account.delivered.accept(genuine.get().firstNumber())) {
      node.drop(data, REPLAYED);
      return Optional.empty();
    }
    return Optional.of(DataStamp.withOptions(data, Bytes.EMPTY));
  }

  /** A neighbour that repeats the latest packet has had no ACK, so it gets its receipt at once. */
  void repeated(Packet data, DataStamp stamp) {
    Account account = accounts.get(data.source());
    if (account != null
        && account.unreported > 0
        && stamp.number() == account.highest
        && data.destination().equals(node.address())) {
      report(data.source(), account);
    }
  }

  private void report(Address source, Account account) {
    account.timer.cancel();
    account.unreported = 0;
    Receipt receipt = new Receipt(source, node.address(), account.highest, account.arrived, 0);
    trails.sendBack(source, node.address(), receipt.withTag(tags.of(receipt, source)).encode());
  }
}
