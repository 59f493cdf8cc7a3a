package org.overhear.testbeds.decode;

import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;

/** Flushes some output before it waits for input, so that a live capture shows as it arrives. */
final class Flushing extends InputStream {
  private final InputStream in;
  private final Flushable output;

  Flushing(InputStream in, Flushable output) {
    this.in = in;
    this.output = output;
  }

  @Override
  public int read() throws IOException {
    output.flush();
    return in.read();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    output.flush();
    return in.read(bytes, offset, length);
  }
}
