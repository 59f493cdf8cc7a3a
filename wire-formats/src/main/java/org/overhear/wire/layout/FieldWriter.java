package org.overhear.wire.layout;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.overhear.wire.Bytes;

/**
 * Writes a message from values for some of its fields. The others are zero or as usual, and lengths
 * and counts are worked out unless they are given, so a tester can write what no codec would.
 */
public final class FieldWriter {
  /** A field that has been written: which of the pieces holds it, and whether a value was given. */
  private record Written(String name, Format format, int piece, long mask, boolean given) {}

  private final Map<String, String> values;
  private final Set<String> unused;
  private final List<Bytes> pieces = new ArrayList<>();
  private final List<Written> scope = new ArrayList<>();
  private final boolean recount;
  private String prefix = "";
  private int length;
  private int windowStart;

  private FieldWriter(Map<String, String> values, boolean recount) {
    this.recount = recount;
    this.values = values;
    unused = new LinkedHashSet<>(values.keySet());
  }

  /**
   * Throws {@link IllegalArgumentException}, naming the field, if a name or a value does not fit.
   *
   * @param fixed values, by full path, that make the message one of a certain type
   * @param given values by path or by the end of a path
   */
  public static Bytes write(Layout layout, Map<String, String> fixed, Map<String, String> given) {
    return new FieldWriter(Assignment.resolve(Slot.of(layout, fixed), fixed, given), false)
        .whole(layout);
  }

  /** Writes values by full path, working out every length and count afresh. */
  public static Bytes rewrite(Layout layout, Map<String, String> values) {
    return new FieldWriter(values, true).whole(layout);
  }

  /** The paths for which a message with these values has no place. */
  static Set<String> misplaced(Layout layout, Map<String, String> values) {
    FieldWriter writer = new FieldWriter(values, false);
    writer.write(layout);
    return writer.unused;
  }

  private Bytes whole(Layout layout) {
    write(layout);
    if (!unused.isEmpty()) {
      throw new IllegalArgumentException(
          "the field \"" + unused.iterator().next() + "\" does not go with the others");
    }
    return Bytes.build(length, out -> pieces.forEach(piece -> piece.writeTo(out)));
  }

  private void write(@Nullable Layout layout) {
    if (layout instanceof Layout.Value value) {
      value(value, prefix + value.name());
    } else if (layout instanceof Layout.Bits bits) {
      assign(bits.name(), prefix + bits.name(), bits.format(), bits.mask());
    } else if (layout instanceof Layout.Sequence sequence) {
      sequence.parts().forEach(this::write);
    } else if (layout instanceof Layout.Group group) {
      inside(group.name(), group.content());
    } else if (layout instanceof Layout.Repeat repeat) {
      list(repeat);
    } else if (layout instanceof Layout.Window window) {
      window(window);
    } else if (layout instanceof Layout.Coded coded) {
      write(coded.content());
    } else if (layout instanceof Layout.Either either) {
      write(isAskedFor(either.first(), either.second()) ? either.first() : either.second());
    } else if (layout instanceof Layout.Choice choice) {
      Written key = earlier(choice.field());
      long code = key == null ? -1 : field(key).number();
      write(choice.cases().getOrDefault(code, choice.otherwise()));
    } else if (layout instanceof Layout.Padding padding) {
      append(zeros(Math.floorMod(windowStart - length, padding.unit())));
    }
  }

  private void value(Layout.Value value, String path) {
    Size size = value.size();
    if (size.scale() != 0) {
      unused.remove(path);
      Bytes given = Field.parseBytes(value.name(), values.getOrDefault(path, ""));
      append(given);
      announce(size, given.length());
      return;
    }
    Bytes zeros = zeros(size.bias());
    append(
        new Field(value.name(), value.format(), zeros, 0, size.bias(), -1, List.of())
            .patched(value.usual()));
    assign(value.name(), path, value.format(), -1);
  }

  /** Puts the given value, if there is one, into the last piece. */
  private void assign(String name, String path, Format format, long mask) {
    String given = values.get(path);
    Written written = new Written(name, format, pieces.size() - 1, mask, given != null);
    scope.add(written);
    if (given != null) {
      unused.remove(path);
      pieces.set(written.piece(), field(written).patched(given));
    }
  }

  private void list(Layout.Repeat repeat) {
    String start = prefix + repeat.name() + ".";
    int count = 0;
    for (String path : values.keySet()) {
      if (path.startsWith(start)) {
        count =
            Math.max(
                count, Integer.parseInt(path.substring(start.length()).split("\\.", 2)[0]) + 1);
      }
    }
    for (int index = 0; index < count; index++) {
      if (repeat.element() instanceof Layout.Value value) {
        value(value, start + index);
      } else {
        inside(repeat.name() + "." + index, repeat.element());
      }
    }
    announce(repeat.count(), count);
  }

  private void inside(String name, Layout content) {
    String outer = prefix;
    int known = scope.size();
    prefix += name + ".";
    write(content);
    prefix = outer;
    scope.subList(known, scope.size()).clear();
  }

  private void window(Layout.Window window) {
    int outerStart = windowStart;
    windowStart = length;
    write(
        unused.contains(prefix + Layout.Window.RAW.name()) ? Layout.Window.RAW : window.content());
    announce(window.size(), length - windowStart);
    windowStart = outerStart;
  }

  /** Whether a value is given for a field that only the first of two layouts has. */
  private boolean isAskedFor(Layout first, Layout second) {
    Set<String> own = paths(first);
    own.removeAll(paths(second));
    return unused.stream()
        .anyMatch(path -> path.startsWith(prefix) && own.contains(Assignment.pattern(path)));
  }

  private Set<String> paths(Layout layout) {
    return Slot.of(layout, Assignment.pattern(prefix), Map.of()).stream()
        .map(Slot::path)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Fills in the earlier field that says how long something is. */
  private void announce(@Nullable Size size, int actual) {
    Written key = size == null || size.field() == null ? null : earlier(size.field());
    if (size != null && key != null && (recount || !key.given())) {
      int base = (actual - size.bias()) / size.scale();
      pieces.set(key.piece(), field(key).patched(Integer.toString(base)));
    }
  }

  private @Nullable Written earlier(String name) {
    for (int i = scope.size() - 1; i >= 0; i--) {
      if (scope.get(i).name().equals(name)) {
        return scope.get(i);
      }
    }
    return null;
  }

  private Field field(Written written) {
    Bytes piece = pieces.get(written.piece());
    return new Field(
        written.name(), written.format(), piece, 0, piece.length(), written.mask(), List.of());
  }

  private void append(Bytes piece) {
    pieces.add(piece);
    length += piece.length();
  }

  private static Bytes zeros(int count) {
    return Bytes.copyOf(new byte[count]);
  }
}
