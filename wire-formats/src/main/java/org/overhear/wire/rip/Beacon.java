package org.overhear.wire.rip;

import java.util.List;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;

/**
 * A trusted router's flood, which shows the way to it before any update is valid. The signature
 * covers all before it but the hops.
 *
 * <pre>
 * byte 0      1      2                6       14      16
 *      | 0x46 | hops | trusted router | round | count | count × (from 4, to 4) | signature
 * </pre>
 */
public record Beacon(
    int hops, Address trustedRouter, long round, List<Avoided> avoided, Bytes signature)
    implements TreeMessage {
  /**
   * A link that routes should not take. If {@code to} is 0.0.0.0 it is every link out of a
   * convicted router, and if it is {@code from} again, out of a suspected one.
   */
  public record Avoided(Address from, Address to) {}

  public Beacon {
    avoided = List.copyOf(avoided);
  }

  public Beacon withHops(int newHops) {
    return new Beacon(newHops, trustedRouter, round, avoided, signature);
  }
}
