package org.overhear.testbeds.fuzz.parser;

import java.util.List;
import org.overhear.testbeds.fuzz.engine.Violation;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.dissect.Dissection;
import org.overhear.wire.layout.Field;
import org.overhear.wire.layout.Format;

/** What every dissection promises, and the hash that tells a new kind of outcome from an old. */
final class Promises {
  private static final int LONGEST_FRAME = 0xFFFF;

  private Promises() {}

  static int check(Dissection frame, int length) {
    MalformedPacket error = frame.error().orElse(null);
    if (error != null) {
      boolean joined = frame.notes().contains("reassembled");
      return check(error.reason(), error.offset(), joined ? LONGEST_FRAME : length);
    }
    int outcome = frame.type().startsWith("aodv-") ? 0 : frame.type().hashCode();
    for (String note : frame.notes()) {
      outcome += kind(note);
    }
    return 31 * outcome + shape(frame.messageFields(), true);
  }

  static int check(String reason, long offset, int length) {
    if (reason.isBlank() || offset < 0 || offset > length) {
      throw new Violation("\"" + reason + "\" is said to be at byte " + offset + " of " + length);
    }
    return kind(reason);
  }

  /** A hash of a text without its numbers. */
  private static int kind(String text) {
    int hash = 0;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      hash = Character.isDigit(character) ? hash : 31 * hash + character;
    }
    return hash;
  }

  /** A hash of the names. Of a list it takes the last element, and whether there are more. */
  private static int shape(List<Field> fields, boolean named) {
    int hash = named ? 0 : Math.min(fields.size(), 2);
    for (int i = named ? 0 : Math.max(0, fields.size() - 1); i < fields.size(); i++) {
      Field field = fields.get(i);
      hash = 31 * hash + field.name().hashCode();
      if (field.format().hasParts()) {
        hash += shape(field.parts(), field.format() == Format.GROUP);
      }
    }
    return hash;
  }
}
