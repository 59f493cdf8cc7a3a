package org.overhear.wire.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A place where a layout can have a field.
 *
 * @param path with {@link #ANY} for each index into a list
 * @param width in bytes, or 0 if it varies
 * @param structural whether it is a constant, or a code, length or count that shapes what follows
 * @param conditions the values that earlier fields need for the field to be there, by path
 */
public record Slot(
    String path,
    Format format,
    int width,
    long mask,
    boolean structural,
    Map<String, String> conditions) {
  public static final String ANY = "#";

  /** All the slots of a layout in which some fields, by path, have fixed values. */
  public static List<Slot> of(Layout layout, Map<String, String> fixed) {
    return of(layout, "", fixed);
  }

  static List<Slot> of(Layout layout, String prefix, Map<String, String> fixed) {
    List<Slot> slots = new ArrayList<>();
    Set<String> shaping = new HashSet<>();
    new Walk(fixed, slots, shaping, prefix, new LinkedHashMap<>()).visit(layout);
    slots.replaceAll(slot -> shaping.contains(slot.path) ? slot.asStructural() : slot);
    return slots;
  }

  private Slot asStructural() {
    return new Slot(path, format, width, mask, true, conditions);
  }

  private record Walk(
      Map<String, String> fixed,
      List<Slot> slots,
      Set<String> shaping,
      String prefix,
      Map<String, String> conditions) {
    void visit(@Nullable Layout layout) {
      if (layout instanceof Layout.Value value) {
        add(prefix + value.name(), value);
      } else if (layout instanceof Layout.Bits bits) {
        slots.add(
            new Slot(
                prefix + bits.name(), bits.format(), bits.width(), bits.mask(), false, conditions));
      } else if (layout instanceof Layout.Sequence sequence) {
        sequence.parts().forEach(this::visit);
      } else if (layout instanceof Layout.Group group) {
        inside(group.name()).visit(group.content());
      } else if (layout instanceof Layout.Repeat repeat) {
        visit(repeat);
      } else if (layout instanceof Layout.Window window) {
        shapedBy(window.size());
        visit(window.content());
        visit(Layout.Window.RAW);
      } else if (layout instanceof Layout.Coded coded) {
        visit(coded.content());
      } else if (layout instanceof Layout.Either either) {
        visit(either.first());
        visit(either.second());
      } else if (layout instanceof Layout.Choice choice) {
        visit(choice);
      }
    }

    private void add(String path, Layout.Value value) {
      int width = value.size().scale() == 0 ? value.size().bias() : 0;
      slots.add(new Slot(path, value.format(), width, -1, value.usual() != 0, conditions));
      shapedBy(value.size());
    }

    private void visit(Layout.Repeat repeat) {
      slots.add(new Slot(prefix + repeat.name(), Format.LIST, 0, -1, false, conditions));
      shapedBy(repeat.count());
      if (repeat.element() instanceof Layout.Value value) {
        add(prefix + repeat.name() + "." + ANY, value);
      } else {
        inside(repeat.name() + "." + ANY).visit(repeat.element());
      }
    }

    private void visit(Layout.Choice choice) {
      String key = prefix + choice.field();
      shaping.add(key);
      String value = fixed.get(key);
      if (value != null) {
        visit(choice.cases().getOrDefault(Long.parseLong(value), choice.otherwise()));
        return;
      }
      choice
          .cases()
          .forEach(
              (code, layout) -> {
                Map<String, String> more = new LinkedHashMap<>(conditions);
                more.put(key, code.toString());
                new Walk(fixed, slots, shaping, prefix, more).visit(layout);
              });
      visit(choice.otherwise());
    }

    private void shapedBy(@Nullable Size size) {
      if (size != null && size.field() != null) {
        shaping.add(prefix + size.field());
      }
    }

    private Walk inside(String name) {
      return new Walk(fixed, slots, shaping, prefix + name + ".", conditions);
    }
  }
}
