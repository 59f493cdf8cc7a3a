package org.overhear.testbeds.decode;

import com.google.auto.service.AutoService;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.overhear.testbeds.command.JsonOption;
import org.overhear.testbeds.command.Subcommand;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.output.Terminal;
import org.overhear.wire.capture.CaptureReader;
import org.overhear.wire.capture.CapturedFrame;
import org.overhear.wire.capture.MalformedCapture;
import org.overhear.wire.dissect.Dissection;
import org.overhear.wire.dissect.Dissector;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Streams a capture through the dissector. */
@AutoService(Subcommand.class)
@Command(name = "decode", description = "Print the type and fields of each frame in a capture.")
public final class DecodeCommand implements Subcommand {
  private static final int BUFFER = 1 << 16;

  @Parameters(
      paramLabel = "CAPTURE",
      description = "A pcap or pcapng file, gzipped or not, or - for standard input.")
  private Path capture = Path.of("");

  @Option(
      names = "--key",
      paramLabel = "ID:SECRET",
      description = "Check RIP and OSPF authentication with this key. May be repeated.")
  private List<String> keys = new ArrayList<>();

  @Mixin private final JsonOption json = new JsonOption();

  private long frames;

  @Override
  public int run(Terminal terminal) throws IOException {
    Authenticator authenticator = new Authenticator(keys);
    Place place = Place.of(capture.toString());
    if (Files.isDirectory(capture)) {
      throw place.bad("this is a folder. Name a capture in it.");
    }
    Output out = new Output(terminal.out());
    try (InputStream file =
        capture.toString().equals("-") ? System.in : Files.newInputStream(capture)) {
      decode(new Flushing(file, out), authenticator, out);
    } catch (MalformedCapture fault) {
      throw place.bad(explain(fault));
    } catch (IOException e) {
      throw place.bad(
          "cannot read it ("
              + BadInput.reason(e)
              + "). Check the path and that the file is whole.");
    } finally {
      out.flush();
    }
    return DONE;
  }

  private void decode(InputStream file, Authenticator authenticator, Output out)
      throws IOException {
    Lines lines = json.wanted() ? new JsonLines(out) : new TextLines(out);
    CaptureReader reader = CaptureReader.open(unpacked(file));
    Dissector dissector = new Dissector();
    for (CapturedFrame frame = reader.next(); frame != null; frame = reader.next()) {
      Dissection dissection = dissector.dissect(frame);
      lines.write(++frames, frame.nanos(), dissection, authenticator.check(dissection));
      out.endLine();
    }
  }

  private static InputStream unpacked(InputStream file) throws IOException {
    InputStream in = new BufferedInputStream(file, BUFFER);
    in.mark(2);
    boolean gzipped = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
    in.reset();
    return gzipped ? new GZIPInputStream(in, BUFFER) : in;
  }

  private String explain(MalformedCapture fault) {
    String where =
        " at byte "
            + fault.offset()
            + ", after "
            + frames
            + (frames == 1 ? " whole frame: " : " whole frames: ");
    return switch (fault.kind()) {
      case NOT_A_CAPTURE ->
          fault.getMessage() + ". Name a capture; \"editcap -F pcapng\" converts other formats.";
      case TRUNCATED ->
          "truncated" + where + fault.getMessage() + ". Copy or capture it again for the rest.";
      case DAMAGED ->
          "damaged" + where + fault.getMessage() + ". Copy or capture it again for the rest.";
    };
  }
}
