package org.overhear.wire.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.overhear.wire.Bytes;

/** Names bytes by a layout. It never throws: it stops where the layout no longer fits. */
public final class FieldReader {
  /** Where a {@link Layout.Coded} lies. */
  public record CodedPart(UnaryOperator<Bytes> codec, int start, int end) {}

  private final Bytes source;
  private final List<CodedPart> codedParts = new ArrayList<>();

  /** The fields read so far, those of each open group after those of the groups around it. */
  private final List<Field> fields;

  private int start;
  private int at;
  private int end;

  /** A reader of the bytes between two offsets, which adds their fields to a list. */
  public FieldReader(Bytes source, int start, int end, List<Field> fields) {
    this.source = source;
    this.start = start;
    this.end = end;
    this.fields = fields;
    at = start;
  }

  /** Returns the offset after the last field, or -1 if the layout does not fit. */
  public int read(Layout layout) {
    return fits(layout) ? at : -1;
  }

  /** The parts that were found and have codecs of their own. */
  public List<CodedPart> codedParts() {
    return codedParts;
  }

  private boolean fits(@Nullable Layout layout) {
    if (layout instanceof Layout.Value value) {
      return take(value);
    }
    if (layout instanceof Layout.Bits bits) {
      int width = bits.width();
      return fields.add(
          new Field(bits.name(), bits.format(), source, at - width, width, bits.mask(), List.of()));
    }
    if (layout instanceof Layout.Sequence sequence) {
      return fitsAll(sequence.parts());
    }
    if (layout instanceof Layout.Choice choice) {
      return fits(choice.cases().getOrDefault(earlier(choice.field()), choice.otherwise()));
    }
    if (layout instanceof Layout.Group group) {
      return group(group.name(), group.content());
    }
    if (layout instanceof Layout.Repeat repeat) {
      return list(repeat);
    }
    if (layout instanceof Layout.Window window) {
      return window(window);
    }
    if (layout instanceof Layout.Either either) {
      return either(either);
    }
    if (layout instanceof Layout.Coded coded) {
      codedParts.add(new CodedPart(coded.codec(), at, end));
      return fits(coded.content());
    }
    return layout instanceof Layout.Padding padding
        && take("padding", Format.BYTES, Math.floorMod(start - at, padding.unit()));
  }

  private boolean fitsAll(List<Layout> parts) {
    for (int i = 0; i < parts.size(); i++) {
      // Most parts are values, which need no recursion.
      Layout part = parts.get(i);
      if (!(part instanceof Layout.Value value ? take(value) : fits(part))) {
        return false;
      }
    }
    return true;
  }

  private boolean take(Layout.Value value) {
    return take(value.name(), value.format(), size(value.size()));
  }

  private boolean take(String name, Format format, long length) {
    if (length < 0 || length > end - at) {
      return false;
    }
    if (length > 0) {
      fields.add(new Field(name, format, source, at, (int) length, -1, List.of()));
      at += (int) length;
    }
    return true;
  }

  private boolean group(String name, Layout content) {
    int first = fields.size();
    int from = at;
    boolean fits = fits(content);
    close(name, Format.GROUP, first, from, new ArrayList<>(fields.subList(first, fields.size())));
    return fits;
  }

  private boolean list(Layout.Repeat repeat) {
    Size count = repeat.count();
    long wanted = count == null ? Long.MAX_VALUE : size(count);
    List<Field> elements = new ArrayList<>();
    int first = fields.size();
    int from = at;
    boolean fits = true;
    while (fits && elements.size() < wanted && (count != null || at < end)) {
      int before = at;
      Layout element = repeat.element();
      fits = (element instanceof Layout.Value ? fits(element) : group("", element)) && at > before;
      if (fields.size() > first) {
        // Set aside, so that looking up an earlier field never walks the whole list.
        elements.add(fields.remove(first));
      }
    }
    close(repeat.name(), Format.LIST, first, from, elements);
    return fits;
  }

  private void close(String name, Format format, int first, int from, List<Field> parts) {
    forget(first);
    fields.add(new Field(name, format, source, from, at - from, -1, parts));
  }

  private boolean window(Layout.Window window) {
    long size = size(window.size());
    if (size < 0 || size > end - at) {
      return false;
    }
    int outerStart = start;
    int outerEnd = end;
    start = at;
    end = at + (int) size;
    boolean fits = fills(window.content()) || fits(Layout.Window.RAW);
    start = outerStart;
    end = outerEnd;
    return fits;
  }

  private boolean either(Layout.Either either) {
    int known = codedParts.size();
    if (fills(either.first())) {
      return true;
    }
    codedParts.subList(known, codedParts.size()).clear();
    return fits(either.second());
  }

  private boolean fills(Layout layout) {
    int first = fields.size();
    int from = at;
    if (fits(layout) && at == end) {
      return true;
    }
    forget(first);
    at = from;
    return false;
  }

  private void forget(int first) {
    fields.subList(first, fields.size()).clear();
  }

  private long size(Size size) {
    String field = size.field();
    return (field == null ? end - at : earlier(field)) * size.scale() + size.bias();
  }

  /** The nearest field of this name in an open group, or -1. */
  private long earlier(String name) {
    for (int i = fields.size() - 1; i >= 0; i--) {
      if (fields.get(i).name().equals(name)) {
        return fields.get(i).number();
      }
    }
    return -1;
  }
}
