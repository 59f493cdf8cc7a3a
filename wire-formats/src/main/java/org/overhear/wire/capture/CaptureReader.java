package org.overhear.wire.capture;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Streams the frames of a pcap or pcapng file of either byte order. */
public sealed interface CaptureReader permits PcapReader, PcapngReader {
  /** Reads the file's header. The caller closes {@code in}. */
  static CaptureReader open(InputStream in) throws IOException {
    Source source = new Source(in);
    if (source.isAtEnd()) {
      throw new MalformedCapture(MalformedCapture.Kind.NOT_A_CAPTURE, "the file is empty", 0);
    }
    int magic = source.read(4, "the file's header").i32(0);
    return magic == PcapngReader.SECTION ? new PcapngReader(source) : new PcapReader(source, magic);
  }

  /** The next frame, or null after the last. A fault throws {@link MalformedCapture}. */
  @Nullable CapturedFrame next() throws IOException;
}
