package org.overhear.wire.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;

/** Makes up plausible values for the fields of any message, for fuzzing and for tests. */
public record Specimens(RandomGenerator random, List<Address> addresses) {
  private static final int[] USUAL_LENGTHS = {16, 32, 64};

  /** Values by full path, for a message under each different set of codes that a layout has. */
  public List<Map<String, String>> variants(Layout layout, Map<String, String> fixed) {
    List<Slot> slots = Slot.of(layout, fixed);
    Set<Map<String, String>> seen = new HashSet<>();
    List<Map<String, String>> variants = new ArrayList<>();
    for (Slot focus : slots) {
      if (seen.add(focus.conditions())) {
        Map<String, String> values = around(focus, slots);
        values.putAll(fixed);
        values.keySet().removeAll(FieldWriter.misplaced(layout, values));
        variants.add(values);
      }
    }
    return variants;
  }

  private Map<String, String> around(Slot focus, List<Slot> slots) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Slot slot : slots) {
      boolean present = focus.conditions().entrySet().containsAll(slot.conditions().entrySet());
      if (present && isFree(slot)) {
        values.putIfAbsent(first(slot.path()), value(slot));
      }
    }
    focus.conditions().forEach((path, code) -> values.put(first(path), code));
    return values;
  }

  /** Whether a slot can take any value without changing which others there are. */
  private static boolean isFree(Slot slot) {
    boolean spare =
        slot.path().endsWith(Layout.Window.RAW.name()) || slot.path().equals("trailing");
    return !slot.structural() && slot.format() != Format.LIST && !spare;
  }

  private static String first(String path) {
    return path.replace(Slot.ANY, "0");
  }

  private String value(Slot slot) {
    return switch (slot.format()) {
      case ADDRESS -> address().toString();
      case NUMBER, LITTLE_ENDIAN ->
          Integer.toString(random.nextInt(slot.width() > 1 && slot.mask() == -1 ? 20 : 2));
      default ->
          bytes(
                  slot.width() > 0
                      ? slot.width()
                      : USUAL_LENGTHS[random.nextInt(USUAL_LENGTHS.length)])
              .hex();
    };
  }

  public Address address() {
    return addresses.get(random.nextInt(addresses.size()));
  }

  public Bytes bytes(int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) random.nextInt(256);
    }
    return Bytes.copyOf(bytes);
  }
}
