package org.overhear.testbeds.decode;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Unpacks a stream that may be gzipped, in one member or in several. */
final class Gzip {
  private static final int BUFFER = 1 << 13;

  private Gzip() {}

  static InputStream unpacked(InputStream file) throws IOException {
    InputStream in = new BufferedInputStream(file);
    in.mark(2);
    boolean gzipped = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
    in.reset();
    return gzipped ? new GZIPInputStream(new NeverIdle(in), BUFFER) : in;
  }

  /** The JDK looks for another member only if bytes are available, which a pipe cannot promise. */
  private static final class NeverIdle extends FilterInputStream {
    NeverIdle(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
