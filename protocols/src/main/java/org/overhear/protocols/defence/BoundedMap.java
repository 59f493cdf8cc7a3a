package org.overhear.protocols.defence;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A table that forgets its oldest entry when full. It iterates in order of insertion.
 *
 * @param <K> its keys
 * @param <V> its values
 */
public final class BoundedMap<K, V> extends LinkedHashMap<K, V> {
  private static final long serialVersionUID = 1;

  private final int capacity;

  public BoundedMap(int capacity) {
    this.capacity = capacity;
  }

  @Override
  protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
    return size() > capacity;
  }
}
