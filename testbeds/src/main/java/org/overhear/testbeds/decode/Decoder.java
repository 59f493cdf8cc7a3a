package org.overhear.testbeds.decode;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Words;
import org.overhear.wire.capture.CaptureReader;
import org.overhear.wire.capture.CapturedFrame;
import org.overhear.wire.capture.MalformedCapture;
import org.overhear.wire.dissect.Dissection;
import org.overhear.wire.dissect.Dissector;

/** Streams one capture through the dissector, to a line for each frame. */
public final class Decoder {

  private final Authenticator authenticator;
  private final Output out;
  private final Lines lines;
  private long frames;

  /** Each key is written {@code ID:SECRET}. */
  public Decoder(List<String> keys, boolean json, Writer writer) {
    authenticator = new Authenticator(keys);
    out = new Output(writer);
    lines = json ? new JsonLines(out) : new TextLines(out);
  }

  /** Writes every whole frame, and only then throws {@link BadInput} if the file has a fault. */
  public void decode(InputStream file, Place place) throws IOException {
    try {
      CaptureReader reader = CaptureReader.open(Gzip.unpacked(new Flushing(file, out)));
      Dissector dissector = new Dissector();
      for (CapturedFrame frame = reader.next(); frame != null; frame = reader.next()) {
        Dissection dissection = dissector.dissect(frame);
        lines.write(++frames, frame.nanos(), dissection, authenticator.check(dissection));
        out.endLine();
      }
    } catch (MalformedCapture fault) {
      throw place.bad(explain(fault));
    } catch (IOException e) {
      throw unreadable(place, e);
    } finally {
      out.flush();
    }
  }

  static BadInput unreadable(Place place, IOException failure) {
    return place.bad(
        "cannot read it ("
            + BadInput.reason(failure)
            + "). Check the path and that the file is whole.");
  }

  private String explain(MalformedCapture fault) {
    if (fault.kind() == MalformedCapture.Kind.NOT_A_CAPTURE) {
      return fault.getMessage() + ". Name a capture; \"editcap -F pcapng\" converts other formats.";
    }
    return (fault.kind() == MalformedCapture.Kind.TRUNCATED ? "truncated" : "damaged")
        + (" at byte " + fault.offset() + ", after " + Words.count(frames, "whole frame") + ": ")
        + (fault.getMessage() + ". Copy or capture it again for the rest.");
  }
}
