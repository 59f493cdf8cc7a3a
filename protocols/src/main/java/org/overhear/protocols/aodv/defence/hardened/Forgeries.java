package org.overhear.protocols.aodv.defence.hardened;

import java.util.Map;
import org.overhear.core.node.Node;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;

/**
 * The names in which forged messages have lately come. Their owners are innocent, but an impostor
 * nearby may also answer to their link addresses, which makes them poor relays.
 */
final class Forgeries {
  private static final int MAX_NAMES = 1024;
  private static final long MEMORY_NANOS = 60_000_000_000L;
  private static final int WEIGHT = 3;

  private final Node node;
  private final Map<Address, Long> rememberedUntil = new BoundedMap<>(MAX_NAMES);
  private long anyUntil;

  Forgeries(Node node) {
    this.node = node;
  }

  void note(Address name) {
    anyUntil = node.now() + MEMORY_NANOS;
    rememberedUntil.put(name, anyUntil);
  }

  boolean areAbout() {
    return node.now() < anyUntil;
  }

  boolean include(Address name) {
    return areAbout() && node.now() < rememberedUntil.getOrDefault(name, 0L);
  }

  /** In the units of {@link Distrust#weight}. */
  int weight(Address relay) {
    return include(relay) ? WEIGHT : 0;
  }
}
