package org.overhear.wire.dissect;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.overhear.wire.Bytes;
import org.overhear.wire.layout.FieldWriter;
import org.overhear.wire.layout.Layout;
import org.overhear.wire.layout.Slot;
import org.overhear.wire.layout.Specimens;

/**
 * A kind of message that can be written field by field.
 *
 * @param fixed the values that make a message one of this type
 */
public record MessageType(String name, Family family, Layout layout, Map<String, String> fixed) {
  public static final List<MessageType> ALL =
      Families.ALL.stream().flatMap(family -> family.types().stream()).toList();

  public static Optional<MessageType> named(String name) {
    return ALL.stream().filter(type -> type.name().equals(name)).findFirst();
  }

  /** Every field that a message of this type can have. */
  public List<Slot> slots() {
    return Slot.of(layout, fixed);
  }

  /**
   * A message with these values, as {@link FieldWriter} writes it. Checksums are right unless one
   * is given. Throws {@link IllegalArgumentException} naming a bad field or value.
   */
  public Bytes build(Map<String, String> values) {
    Bytes message = FieldWriter.write(layout, fixed, values);
    boolean ownChecksum = values.keySet().stream().anyMatch(path -> path.endsWith("checksum"));
    return ownChecksum ? message : family.withChecksums(message);
  }

  /** Made-up messages of this type, which between them have every field. */
  public List<Bytes> specimens(Specimens source) {
    return source.variants(layout, fixed).stream()
        .map(values -> family.withChecksums(FieldWriter.rewrite(layout, values)))
        .toList();
  }
}
