package org.overhear.wire.layout;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.overhear.wire.Bytes;

/**
 * Where the fields of a message lie. A layout only names bytes: whether they are well formed is for
 * the message's codec to say.
 */
public sealed interface Layout {
  /**
   * A field that takes the next bytes. One of no bytes is left out.
   *
   * @param usual what is written if no value is given
   */
  record Value(String name, Format format, Size size, long usual) implements Layout {
    public Value(String name, Format format, Size size) {
      this(name, format, size, 0);
    }

    public Value usually(long value) {
      return new Value(name, format, size, value);
    }
  }

  /** Some bits of the number that the last {@code width} bytes held. */
  record Bits(String name, Format format, int width, long mask) implements Layout {}

  /** Parts that follow one another. */
  record Sequence(List<Layout> parts) implements Layout {}

  /** Fields under a common name. */
  record Group(String name, Layout content) implements Layout {}

  /** A list of {@code count} elements, or of as many as there are bytes for. */
  record Repeat(String name, @Nullable Size count, Layout element) implements Layout {}

  /** The next {@code size} bytes. If the content does not fill them exactly, they are a value. */
  record Window(Size size, Layout content) implements Layout {
    static final Value RAW = new Value("value", Format.BYTES, Size.REST);
  }

  /** The first of two layouts if it takes all that remains, and otherwise the second. */
  record Either(Layout first, Layout second) implements Layout {}

  /** All that remains, which has a codec of its own: a function that decodes and encodes again. */
  record Coded(UnaryOperator<Bytes> codec, Layout content) implements Layout {}

  /** Bytes up to the next multiple of {@code unit} from the start of the enclosing window. */
  record Padding(int unit) implements Layout {}

  /** The layout that the value of an earlier field selects. A null case does not fit. */
  record Choice(String field, SortedMap<Long, Layout> cases, @Nullable Layout otherwise)
      implements Layout {
    public Choice when(long value, Layout... parts) {
      SortedMap<Long, Layout> more = new TreeMap<>(cases);
      more.put(value, of(parts));
      return new Choice(field, Collections.unmodifiableSortedMap(more), otherwise);
    }

    public Choice orElse(Layout... parts) {
      return new Choice(field, cases, of(parts));
    }
  }

  static Layout of(Layout... parts) {
    return parts.length == 1 ? parts[0] : new Sequence(List.of(parts));
  }

  static Value number(String name, int width) {
    return new Value(name, Format.NUMBER, Size.fixed(width));
  }

  static Value u8(String name) {
    return number(name, 1);
  }

  static Value u16(String name) {
    return number(name, 2);
  }

  static Value u32(String name) {
    return number(name, 4);
  }

  static Layout u64(String name) {
    return number(name, 8);
  }

  static Layout bits(String name, int width, long mask) {
    return new Bits(name, Format.NUMBER, width, mask);
  }

  static Value address(String name) {
    return new Value(name, Format.ADDRESS, Size.fixed(4));
  }

  static Layout mac(String name) {
    return new Value(name, Format.MAC, Size.fixed(6));
  }

  static Layout bytes(String name, int length) {
    return bytes(name, Size.fixed(length));
  }

  static Layout bytes(String name, Size size) {
    return new Value(name, Format.BYTES, size);
  }

  static Layout rest(String name) {
    return bytes(name, Size.REST);
  }

  /** Bytes after their own length, which takes {@code width} bytes. */
  static Layout prefixed(String name, int width) {
    return of(number(name + "_length", width), bytes(name, Size.of(name + "_length")));
  }

  static Layout group(String name, Layout... parts) {
    return new Group(name, of(parts));
  }

  static Layout list(String name, Layout... element) {
    return new Repeat(name, null, of(element));
  }

  static Layout list(String name, Size count, Layout... element) {
    return new Repeat(name, count, of(element));
  }

  static Layout window(Size size, Layout... content) {
    return new Window(size, of(content));
  }

  static Layout coded(UnaryOperator<Bytes> codec, Layout... content) {
    return new Coded(codec, of(content));
  }

  static Choice choice(String field) {
    return new Choice(field, Collections.emptySortedMap(), null);
  }
}
