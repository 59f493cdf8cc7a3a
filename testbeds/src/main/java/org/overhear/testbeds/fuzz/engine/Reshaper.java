package org.overhear.testbeds.fuzz.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.overhear.wire.Bytes;
import org.overhear.wire.layout.Field;
import org.overhear.wire.layout.FieldWriter;
import org.overhear.wire.layout.Fields;
import org.overhear.wire.layout.Format;
import org.overhear.wire.layout.Layout;
import org.overhear.wire.layout.Specimens;

/** Grows or shrinks a list or a string of bytes, with every length around it kept true. */
record Reshaper(Specimens specimens) {
  private static final int MAX_LENGTH = 2000;

  /** The message as it was, if it has nothing to reshape or a length would overflow. */
  Bytes reshape(Layout layout, List<Field> fields, Bytes message) {
    List<Map.Entry<String, Field>> candidates =
        Fields.byPath(fields).entrySet().stream()
            .filter(each -> isResizable(each.getValue()) && !each.getKey().endsWith(".count"))
            .toList();
    if (candidates.isEmpty() || message.length() > MAX_LENGTH) {
      return message;
    }
    String chosen = candidates.get(specimens.random().nextInt(candidates.size())).getKey();
    Map<String, String> values = new LinkedHashMap<>();
    fields.forEach(field -> flatten(field.name(), field, chosen, values));
    try {
      return FieldWriter.rewrite(layout, values);
    } catch (IllegalArgumentException doesNotFit) {
      return message;
    }
  }

  private static boolean isResizable(Field field) {
    return field.format() == Format.BYTES || (field.format() == Format.LIST && field.number() > 0);
  }

  private void flatten(String path, Field field, String chosen, Map<String, String> values) {
    RandomGenerator random = specimens.random();
    if (field.format() == Format.GROUP) {
      field.parts().forEach(part -> flatten(path + "." + part.name(), part, chosen, values));
    } else if (field.format() == Format.LIST) {
      List<Field> parts = path.equals(chosen) ? rearranged(field.parts()) : field.parts();
      for (int i = 0; i < parts.size(); i++) {
        flatten(path + "." + i, parts.get(i), chosen, values);
      }
    } else if (path.equals(chosen)) {
      int length = random.nextInt(4) == 0 ? 0 : random.nextInt(2 * field.length() + 2);
      values.put(path, specimens.bytes(length).hex());
    } else {
      values.put(path, field.text());
    }
  }

  private List<Field> rearranged(List<Field> parts) {
    RandomGenerator random = specimens.random();
    List<Field> changed = new ArrayList<>(parts);
    int at = random.nextInt(parts.size());
    switch (random.nextInt(16)) {
      case 0 ->
          changed.addAll(
              Collections.nCopies(
                  Math.max(0, random.nextInt(24, 256) - parts.size()), parts.get(at)));
      case 1, 2, 3 -> changed.clear();
      case 4, 5, 6, 7 -> changed.remove(at);
      case 8, 9, 10 -> Collections.swap(changed, at, random.nextInt(parts.size()));
      default -> changed.add(random.nextInt(parts.size() + 1), parts.get(at));
    }
    return changed;
  }
}
