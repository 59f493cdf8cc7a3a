package org.overhear.protocols.rip.defence;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The keys that {@code hmac} may use with one peer, at one time or another. */
record KeyChain(List<SecurityAssociation> keys) {
  /** The newest key that is live. RFC 4822 §5.1: if none is, the last to expire stays in use. */
  Optional<SecurityAssociation> current(long now) {
    return keys.stream()
        .filter(key -> key.isLive(now))
        .max(Comparator.comparingLong(SecurityAssociation::start))
        .or(
            () ->
                keys.stream()
                    .filter(key -> key.start() <= now)
                    .max(Comparator.comparingLong(SecurityAssociation::stop)));
  }

  /** §3.2: only the key that a message names is tried. */
  Optional<SecurityAssociation> accepting(int id, long now) {
    return keys.stream()
        .filter(key -> key.id() == id && key.isLive(now))
        .findFirst()
        .or(() -> current(now).filter(key -> key.id() == id));
  }
}
