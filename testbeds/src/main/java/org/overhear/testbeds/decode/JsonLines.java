package org.overhear.testbeds.decode;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.dissect.Dissection;
import org.overhear.wire.layout.Field;

/** A JSON object on a line for each frame. */
final class JsonLines implements Lines {
  private static final String DIGITS = "0123456789abcdef";

  private final JsonGenerator json;

  /** Quoted once each, since the same few names make up much of the output. */
  private final Map<String, SerializedString> names = new HashMap<>();

  private char[] hex = new char[0];

  JsonLines(Writer out) throws IOException {
    json = new JsonFactory().createGenerator(out).setRootValueSeparator(null);
  }

  @Override
  public void write(long number, long nanos, Dissection frame, Verdict verdict) throws IOException {
    json.writeStartObject();
    key("frame").writeNumber(number);
    key("time").writeNumber(Lines.seconds(nanos));
    key("type").writeString(frame.type());
    key("hex");
    writeHex(frame.message());
    key("fields");
    writeObject(frame.fields());
    key("reencodes").writeBoolean(frame.reencodes());
    if (verdict == Verdict.UNCHECKED) {
      key("authentic").writeNull();
    } else {
      key("authentic").writeBoolean(verdict == Verdict.AUTHENTIC);
    }
    MalformedPacket error = frame.error().orElse(null);
    if (error == null) {
      key("error").writeNull();
    } else {
      key("error").writeString(Lines.describe(error));
      key("offset").writeNumber(error.offset());
    }
    key("notes").writeStartArray();
    for (String note : frame.notes()) {
      json.writeString(note);
    }
    if (!verdict.objection().isEmpty()) {
      json.writeString(verdict.objection());
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
  }

  private JsonGenerator key(String name) throws IOException {
    json.writeFieldName(names.computeIfAbsent(name, SerializedString::new));
    return json;
  }

  private void writeObject(List<Field> fields) throws IOException {
    json.writeStartObject();
    for (Field field : fields) {
      key(field.name());
      writeValue(field);
    }
    json.writeEndObject();
  }

  private void writeValue(Field field) throws IOException {
    switch (field.format()) {
      case NUMBER, LITTLE_ENDIAN -> {
        long number = field.number();
        if (number >= 0) {
          json.writeNumber(number);
        } else {
          json.writeNumber(field.text());
        }
      }
      case ADDRESS, MAC -> json.writeString(field.text());
      case BYTES -> writeHex(field.bytes());
      case GROUP -> writeObject(field.parts());
      case LIST -> {
        json.writeStartArray();
        for (Field part : field.parts()) {
          writeValue(part);
        }
        json.writeEndArray();
      }
    }
  }

  /** Raw, because payloads are the rest of the output and hex needs no escaping. */
  private void writeHex(Bytes bytes) throws IOException {
    int length = 2 * bytes.length() + 2;
    if (hex.length < length) {
      hex = new char[2 * length];
    }
    hex[0] = '"';
    for (int i = 0; i < bytes.length(); i++) {
      int value = bytes.u8(i);
      hex[2 * i + 1] = DIGITS.charAt(value >> 4);
      hex[2 * i + 2] = DIGITS.charAt(value & 0xF);
    }
    hex[length - 1] = '"';
    json.writeRawValue(hex, 0, length);
  }

  @Override
  public void flush() throws IOException {
    json.flush();
  }
}
