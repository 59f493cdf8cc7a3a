package org.overhear.testbeds.fuzz.jazzer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import org.overhear.testbeds.decode.Decoder;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Place;

/** Jazzer's target for capture files: all of {@code decode}, whose output must be strict JSON. */
public final class Captures {
  private static final JsonFactory STRICT =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private Captures() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    decode(input, false, Writer.nullWriter());
    StringWriter lines = new StringWriter();
    decode(input, true, lines);
    try (JsonParser json = STRICT.createParser(lines.toString())) {
      while (json.nextToken() != null) {
        json.skipChildren();
      }
    }
  }

  private static void decode(byte[] input, boolean json, Writer out) throws IOException {
    try {
      new Decoder(List.of("1:secret"), json, out)
          .decode(new ByteArrayInputStream(input), Place.of("input"));
    } catch (BadInput rejection) {
      Texts.requireReason(rejection);
    }
  }
}
