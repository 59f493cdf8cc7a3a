package org.overhear.testbeds.decode;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.dissect.Dissection;
import org.overhear.wire.layout.Field;
import org.overhear.wire.layout.Format;

/** A JSON object for each frame. Only a reason can need escaping: the rest is names and digits. */
record JsonLines(Output out) implements Lines {
  @Override
  public void write(long number, long nanos, Dissection frame, Verdict verdict) {
    out.add("{\"frame\":").unsigned(number).add(",\"time\":").seconds(nanos);
    out.add(",\"type\":\"").add(frame.type());
    out.add("\",\"hex\":\"").hex(frame.message(), 0, frame.message().length());
    out.add("\",\"fields\":");
    writeParts(frame.fields(), true);
    out.add(frame.reencodes() ? ",\"reencodes\":true" : ",\"reencodes\":false");
    out.add(",\"authentic\":");
    out.add(verdict == Verdict.UNCHECKED ? "null" : String.valueOf(verdict == Verdict.AUTHENTIC));
    MalformedPacket error = frame.error().orElse(null);
    if (error == null) {
      out.add(",\"error\":null");
    } else {
      char[] reason = JsonStringEncoder.getInstance().quoteAsString(Lines.describe(error));
      out.add(",\"error\":\"")
          .add(new String(reason))
          .add("\",\"offset\":")
          .unsigned(error.offset());
    }
    writeNotes(frame.notes(), verdict.objection());
    out.add('}');
  }

  private void writeNotes(List<String> notes, String objection) {
    out.add(",\"notes\":[");
    for (int i = 0; i < notes.size(); i++) {
      out.add(i == 0 ? "\"" : ",\"").add(notes.get(i)).add('"');
    }
    if (!objection.isEmpty()) {
      out.add(notes.isEmpty() ? "\"" : ",\"").add(objection).add('"');
    }
    out.add(']');
  }

  private void writeParts(List<Field> parts, boolean named) {
    out.add(named ? '{' : '[');
    for (int i = 0; i < parts.size(); i++) {
      Field part = parts.get(i);
      if (i > 0) {
        out.add(',');
      }
      if (named) {
        out.add('"').add(part.name()).add('"').add(':');
      }
      if (part.format().isNumber()) {
        out.unsigned(part.number());
      } else if (part.format().hasParts()) {
        writeParts(part.parts(), part.format() == Format.GROUP);
      } else {
        out.add('"').value(part).add('"');
      }
    }
    out.add(named ? '}' : ']');
  }
}
