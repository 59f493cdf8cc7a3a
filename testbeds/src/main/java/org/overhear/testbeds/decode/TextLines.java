package org.overhear.testbeds.decode;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import org.overhear.wire.dissect.Dissection;
import org.overhear.wire.layout.Field;
import org.overhear.wire.layout.Format;

/** A line for people: who sent what to whom, the message's fields, and anything odd. */
final class TextLines implements Lines {
  private static final int BUFFER = 1 << 13;
  private static final int SHOWN_BYTES = 8;
  private static final Set<String> SENDERS = Set.of("source", "transmitter");
  private static final Set<String> RECEIVERS = Set.of("destination", "receiver");

  private final Writer out;
  private final StringBuilder text = new StringBuilder();

  TextLines(Writer out) {
    this.out = out;
  }

  @Override
  public void write(long number, long nanos, Dissection frame, Verdict verdict) throws IOException {
    text.append(number).append(' ').append(Lines.seconds(nanos)).append(' ').append(frame.type());
    appendEnds(frame.layers());
    text.append(' ').append(frame.message().length()).append('B');
    for (Field field : frame.messageFields()) {
      if (isShown(field)) {
        appendField(field, " ");
      }
    }
    frame.error().ifPresent(error -> remark(Lines.describe(error)));
    frame.notes().forEach(this::remark);
    if (verdict != Verdict.UNCHECKED) {
      remark(verdict == Verdict.AUTHENTIC ? "authentic" : "not authentic: " + verdict.objection());
    }
    if (!frame.reencodes() && frame.error().isEmpty()) {
      remark("does not re-encode");
    }
    text.append('\n');
    if (text.length() > BUFFER) {
      drain();
    }
  }

  /** The addresses of the highest layer that has any. */
  private void appendEnds(List<Field> layers) {
    for (int i = layers.size() - 1; i >= 0; i--) {
      Field from = null;
      Field to = null;
      for (Field field : layers.get(i).parts()) {
        if (!field.format().isNumber()) {
          from = SENDERS.contains(field.name()) ? field : from;
          to = RECEIVERS.contains(field.name()) ? field : to;
        }
      }
      if (to != null) {
        text.append(from == null ? "" : " " + from.text()).append(" > ").append(to.text());
        return;
      }
    }
  }

  /** Flags that are off and lists that are empty would only be noise. */
  private static boolean isShown(Field field) {
    return (field.mask() == -1 && field.format() != Format.LIST) || field.number() != 0;
  }

  private void appendField(Field field, String separator) {
    text.append(separator).append(field.name()).append('=');
    appendValue(field);
  }

  private void appendValue(Field field) {
    if (field.format().hasParts()) {
      boolean list = field.format() == Format.LIST;
      text.append(list ? '[' : '{');
      String separator = "";
      for (Field part : field.parts()) {
        if (list) {
          text.append(separator);
          appendValue(part);
          separator = ", ";
        } else if (isShown(part)) {
          appendField(part, separator);
          separator = " ";
        }
      }
      text.append(list ? ']' : '}');
    } else if (field.format() == Format.BYTES && field.length() > 2 * SHOWN_BYTES) {
      text.append(field.bytes().slice(0, SHOWN_BYTES)).append("...");
    } else {
      text.append(field.text());
    }
  }

  private void remark(String remark) {
    text.append(" (").append(remark).append(')');
  }

  private void drain() throws IOException {
    out.append(text);
    text.setLength(0);
  }

  @Override
  public void flush() throws IOException {
    drain();
    out.flush();
  }
}
