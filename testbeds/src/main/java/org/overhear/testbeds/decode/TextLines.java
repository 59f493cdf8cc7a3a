package org.overhear.testbeds.decode;

import java.util.List;
import org.overhear.wire.dissect.Dissection;
import org.overhear.wire.layout.Field;
import org.overhear.wire.layout.Format;

/** A line for people: who sent what to whom, the message's fields, and anything odd. */
record TextLines(Output out) implements Lines {
  private static final int SHOWN_BYTES = 8;

  @Override
  public void write(long number, long nanos, Dissection frame, Verdict verdict) {
    out.unsigned(number).add(' ').seconds(nanos).add(' ').add(frame.type());
    writeEnds(frame.layers());
    out.add(' ').unsigned(frame.message().length()).add('B');
    writeNamed(frame.messageFields(), " ");
    frame.error().ifPresent(error -> remark(Lines.describe(error)));
    frame.notes().forEach(this::remark);
    if (verdict != Verdict.UNCHECKED) {
      remark(verdict == Verdict.AUTHENTIC ? "authentic" : "not authentic: " + verdict.objection());
    }
    if (!frame.reencodes() && frame.error().isEmpty()) {
      remark("does not re-encode");
    }
  }

  /** The addresses of the highest layer that has any. */
  private void writeEnds(List<Field> layers) {
    for (int i = layers.size() - 1; i >= 0; i--) {
      Field from = null;
      Field to = null;
      for (Field field : layers.get(i).parts()) {
        switch (field.name()) {
          case "source", "transmitter" -> from = field;
          case "destination", "receiver" -> to = field;
          default -> {}
        }
      }
      if (to != null) {
        if (from != null) {
          out.add(' ').value(from);
        }
        out.add(" > ").value(to);
        return;
      }
    }
  }

  private void writeNamed(List<Field> fields, String beforeFirst) {
    String separator = beforeFirst;
    for (Field field : fields) {
      if (isShown(field)) {
        out.add(separator).add(field.name()).add('=');
        writeValue(field);
        separator = " ";
      }
    }
  }

  /** Flags that are off and lists that are empty would only be noise. */
  private static boolean isShown(Field field) {
    return (field.mask() == -1 && field.format() != Format.LIST) || field.number() != 0;
  }

  private void writeValue(Field field) {
    if (field.format() == Format.GROUP) {
      out.add('{');
      writeNamed(field.parts(), "");
      out.add('}');
    } else if (field.format() == Format.LIST) {
      out.add('[');
      for (int i = 0; i < field.parts().size(); i++) {
        out.add(i == 0 ? "" : ", ");
        writeValue(field.parts().get(i));
      }
      out.add(']');
    } else if (field.format() == Format.BYTES && field.length() > 2 * SHOWN_BYTES) {
      out.hex(field.source(), field.offset(), SHOWN_BYTES).add("...");
    } else {
      out.value(field);
    }
  }

  private void remark(String remark) {
    out.add(" (").add(remark).add(')');
  }
}
