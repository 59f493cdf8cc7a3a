package org.overhear.protocols.linkstate.defence;

import java.util.Map;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.monitor.Excuse;

/**
 * An honest relay loses packets too, to a full queue or a broken link, and then says so. An
 * attacker that does the same escapes accusation, but sources steer round it all the same.
 */
final class Excuses {
  private static final int MAX_NEIGHBOURS = 4096;

  private final Post post;
  private final Map<Address, Long> given = new BoundedMap<>(MAX_NEIGHBOURS);
  private final Map<Address, Long> taken = new BoundedMap<>(MAX_NEIGHBOURS);

  Excuses(Post post) {
    this.post = post;
  }

  void give(Address watcher) {
    Long last = given.get(watcher);
    if (last == null || post.node.now() - last >= post.patience) {
      given.put(watcher, post.node.now());
      Excuse unsigned = new Excuse(post.self, watcher, post.clock(), Bytes.EMPTY);
      post.tell(watcher, unsigned.with(post.signer.sign(unsigned.signed())));
    }
  }

  void take(Excuse excuse) {
    if (excuse.watcher().equals(post.self)
        && !post.isFuture(excuse.time())
        && post.directory.verify(excuse.relay(), excuse.signed(), excuse.signature())) {
      taken.merge(excuse.relay(), excuse.time(), Math::max);
    }
  }

  /** An excuse covers all that the relay had by then, and what it gets until the next is due. */
  boolean covers(Handover handover) {
    Long latest = taken.get(handover.neighbour);
    return latest != null
        && post.isWithin(post.node.now() - handover.handed + 2 * post.patience, latest);
  }
}
