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
  /** Entries are kept this long, unless more than {@link #CAPACITY} come in that time. */
  static final long LIFETIME = 20 * Post.SECOND;

  private static final int CAPACITY = 1 << 14;

  private record Dated<T>(long time, T value) {}

  private final Node node;
  private final Map<K, Dated<V>> entries = new BoundedMap<>(CAPACITY);

  Expiring(Node node) {
    this.node = node;
  }

  @Nullable V get(K key) {
    Dated<V> entry = entries.get(key);
    return entry == null ? null : entry.value();
  }

  /** Remembers a value, and says whether its key is new. */
  boolean put(K key, V value) {
    Iterator<Dated<V>> oldestFirst = entries.values().iterator();
    while (oldestFirst.hasNext() && node.now() - oldestFirst.next().time() > LIFETIME) {
      oldestFirst.remove();
    }
    return entries.put(key, new Dated<>(node.now(), value)) == null;
  }

  List<V> values() {
    return entries.values().stream().map(Dated::value).toList();
  }
}
