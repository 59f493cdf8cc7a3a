package org.overhear.wire.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Fields by path, such as {@code ip.ttl} or {@code entries.0.metric}. */
public final class Fields {
  private Fields() {}

  /** Every field, in order. A list is there by its own path, and as {@code PATH.count}. */
  public static Map<String, Field> byPath(List<Field> fields) {
    Map<String, Field> paths = new LinkedHashMap<>();
    for (Field field : fields) {
      add(field.name(), field, paths);
    }
    return paths;
  }

  private static void add(String path, Field field, Map<String, Field> paths) {
    paths.putIfAbsent(path, field);
    boolean numbered = field.format() == Format.LIST;
    if (numbered) {
      paths.putIfAbsent(path + ".count", field);
    }
    for (int i = 0; i < field.parts().size(); i++) {
      Field part = field.parts().get(i);
      add(path + "." + (numbered ? Integer.toString(i) : part.name()), part, paths);
    }
  }

  /** The field with this path, or else the first whose path ends with it. */
  public static Optional<Field> find(List<Field> fields, String path) {
    Map<String, Field> paths = byPath(fields);
    return Optional.ofNullable(paths.get(path))
        .or(
            () ->
                paths.entrySet().stream()
                    .filter(entry -> entry.getKey().endsWith("." + path))
                    .map(Map.Entry::getValue)
                    .findFirst());
  }
}
