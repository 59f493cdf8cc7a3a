package org.overhear.protocols.linkstate.defence;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Node;
import org.overhear.protocols.defence.BoundedMap;

/**
 * What a node remembers of recent packets. Old entries go as new ones come.
 *
 * @param <K> what names a packet
 * @param <V> what is remembered
 */
final class Expiring<K, V> {
  private static final int CAPACITY = 1 << 14;

  private record Dated<T>(long time, T value) {}

  private final Node node;
  private final long lifetime;
  private final Map<K, Dated<V>> entries = new BoundedMap<>(CAPACITY);
  private long swept;

  /** Entries are kept at least this many nanoseconds, unless more than the capacity come. */
  Expiring(Node node, long lifetime) {
    this.node = node;
    this.lifetime = lifetime;
  }

  @Nullable V get(K key) {
    Dated<V> entry = entries.get(key);
    return entry == null ? null : entry.value();
  }

  /** Remembers a value, and says whether its key is new. */
  boolean put(K key, V value) {
    long now = node.now();
    if (now - swept > lifetime / 4) {
      swept = now;
      Iterator<Dated<V>> oldestFirst = entries.values().iterator();
      while (oldestFirst.hasNext() && now - oldestFirst.next().time() > lifetime) {
        oldestFirst.remove();
      }
    }
    return entries.put(key, new Dated<>(now, value)) == null;
  }

  void remove(K key) {
    entries.remove(key);
  }

  List<V> values() {
    return entries.values().stream().map(Dated::value).toList();
  }
}
