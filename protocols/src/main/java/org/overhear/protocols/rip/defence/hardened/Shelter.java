package org.overhear.protocols.rip.defence.hardened;

import java.util.Map;
import java.util.Optional;
import org.overhear.core.node.Causes;
import org.overhear.core.node.Node;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.protocols.rip.api.RipContext;
import org.overhear.wire.Address;
import org.overhear.wire.Packet;

/** Keeps data that cannot go on now, while routes are being mended. */
final class Shelter {
  private static final int CAPACITY = 128;
  private static final long PAUSE_NANOS = 250_000_000;
  private static final long LONGEST_STAY_NANOS = 15_000_000_000L;
  private static final int MAX_STAYS = 12;

  private final Context context;
  private final Node node;
  private final RipContext rip;
  private final Map<Integer, Integer> stays = new BoundedMap<>(8 * CAPACITY);
  private int kept;

  Shelter(Context context) {
    this.context = context;
    node = context.node();
    rip = RipContext.of(context);
  }

  /** Tries again soon, and in the end drops the packet for the cause that brought it here. */
  void keep(Packet data, int fingerprint, String cause) {
    if (stays.merge(fingerprint, 1, Integer::sum) > MAX_STAYS) {
      node.drop(data, cause);
    } else if (kept == CAPACITY) {
      node.drop(data, Causes.BUFFER_FULL);
    } else {
      kept++;
      retryLater(data, node.now() + LONGEST_STAY_NANOS);
    }
  }

  private void retryLater(Packet data, long deadline) {
    // Senders that collided must not try again in step.
    long pause = PAUSE_NANOS / 2 + node.random("shelter").nextLong(PAUSE_NANOS);
    node.at(node.now() + pause, () -> retry(data, deadline));
  }

  private void retry(Packet data, long deadline) {
    Optional<Address> next = rip.nextHop(data.destination());
    if (next.isEmpty() && node.now() < deadline) {
      retryLater(data, deadline);
      return;
    }
    kept--;
    next.ifPresentOrElse(
        neighbour -> context.send(neighbour, data), () -> node.drop(data, Causes.NO_ROUTE));
  }
}
