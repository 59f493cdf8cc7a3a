package org.overhear.testbeds.fuzz.node;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Counts the references, and the numbers in arrays, that can be reached from one object. */
final class Footprint {
  /** The emulator's caches of keys and signatures are no node's state. */
  private static final String LEFT_OUT = "org.overhear.crypto";

  private static final ClassValue<List<Field>> REFERENCES =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          List<Field> fields = new ArrayList<>();
          for (Class<?> owner = type;
              owner != null && !owner.getModule().isNamed();
              owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
              if (!field.getType().isPrimitive()
                  && !Modifier.isStatic(field.getModifiers())
                  && field.trySetAccessible()) {
                fields.add(field);
              }
            }
          }
          return fields;
        }
      };

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Object> waiting = new ArrayDeque<>();
  private long size;

  private Footprint() {}

  static long of(Object root, Runnable stillWorking) {
    Footprint footprint = new Footprint();
    footprint.reach(root);
    while (!footprint.waiting.isEmpty()) {
      stillWorking.run();
      footprint.open(footprint.waiting.pop());
    }
    return footprint.size;
  }

  private void reach(@Nullable Object object) {
    if (object != null) {
      size++;
      if (!object.getClass().getPackageName().equals(LEFT_OUT) && seen.add(object)) {
        waiting.push(object);
      }
    }
  }

  /** The JDK's own fields are closed, so its collections are opened through their interfaces. */
  private void open(Object object) {
    if (object instanceof Object[] array) {
      for (Object element : array) {
        reach(element);
      }
    } else if (object instanceof int[] || object instanceof long[]) {
      size += Array.getLength(object);
    } else if (object instanceof Map<?, ?> map) {
      map.keySet().forEach(this::reach);
      map.values().forEach(this::reach);
    } else if (object instanceof Collection<?> collection) {
      collection.forEach(this::reach);
    }
    for (Field field : REFERENCES.get(object.getClass())) {
      try {
        reach(field.get(object));
      } catch (IllegalAccessException e) {
        throw new IllegalStateException("an accessible field cannot be read", e);
      }
    }
  }
}
