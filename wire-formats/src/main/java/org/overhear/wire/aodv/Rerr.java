package org.overhear.wire.aodv;

import java.util.List;
import org.overhear.wire.Address;

/**
 * Route Error, RFC 3561 §5.3.
 *
 * <pre>
 * byte 0      1   3       4             8          12
 *      | type | N | count | destination | sequence | more pairs | extensions
 * </pre>
 *
 * @param flags the 16 bits after the type, reserved ones included
 */
public record Rerr(int flags, List<Unreachable> destinations, List<Extension> extensions)
    implements AodvMessage, Extensible<Rerr> {
  public static final int NO_DELETE = 0x8000;
  public static final int MAX_DESTINATIONS = 255;

  /** A destination that can no longer be reached through the sender. */
  public record Unreachable(Address address, SequenceNumber sequence) {}

  public Rerr {
    if (destinations.isEmpty() || destinations.size() > MAX_DESTINATIONS) {
      throw new IllegalArgumentException(
          "a RERR lists 1 to 255 destinations, not " + destinations.size());
    }
    destinations = List.copyOf(destinations);
    extensions = List.copyOf(extensions);
  }

  public boolean has(int flag) {
    return (flags & flag) != 0;
  }

  @Override
  public Rerr withExtensions(List<Extension> newExtensions) {
    return new Rerr(flags, destinations, newExtensions);
  }
}
