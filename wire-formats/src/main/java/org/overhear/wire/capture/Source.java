package org.overhear.wire.capture;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.overhear.wire.Bytes;

/** A capture's stream, buffered, with the position in it and the byte order of its numbers. */
final class Source {
  /** Far above any real frame. A length beyond it is damage, and is not buffered. */
  static final int MAX_RECORD = 1 << 24;

  private static final int FIRST_BUFFER = 1 << 10;
  private static final int USUAL_BUFFER = 1 << 16;

  private final InputStream in;
  private byte[] buffer = new byte[FIRST_BUFFER];
  private int start;
  private int end;
  private long position;
  private boolean littleEndian;

  Source(InputStream in) {
    this.in = in;
  }

  long position() {
    return position;
  }

  void setLittleEndian(boolean littleEndian) {
    this.littleEndian = littleEndian;
  }

  boolean isAtEnd() throws IOException {
    return start == end && !fill();
  }

  Bytes read(int length, String what) throws IOException {
    while (end - start < length) {
      if (!fill()) {
        throw truncated(what);
      }
    }
    Bytes bytes = Bytes.build(length, out -> out.writeBytes(buffer, start, length));
    start += length;
    position += length;
    return bytes;
  }

  /** The buffer grows with the bytes that arrive, not to a length that the file claims. */
  private boolean fill() throws IOException {
    if (end == buffer.length) {
      boolean grow = start == 0 || buffer.length < USUAL_BUFFER;
      byte[] target = grow ? new byte[2 * buffer.length] : buffer;
      System.arraycopy(buffer, start, target, 0, end - start);
      buffer = target;
      end -= start;
      start = 0;
    }
    try {
      int count = in.read(buffer, end, buffer.length - end);
      end += Math.max(0, count);
      return count >= 0;
    } catch (EOFException compressedStreamCut) {
      throw truncated("its compressed data");
    }
  }

  private MalformedCapture truncated(String what) {
    return new MalformedCapture(
        MalformedCapture.Kind.TRUNCATED,
        "the file ends in the middle of " + what,
        position + end - start);
  }

  static MalformedCapture damaged(String reason, long offset) {
    return new MalformedCapture(MalformedCapture.Kind.DAMAGED, reason, offset);
  }

  int u16(Bytes bytes, int index) {
    return littleEndian ? Character.reverseBytes((char) bytes.u16(index)) : bytes.u16(index);
  }

  long u32(Bytes bytes, int index) {
    return Integer.toUnsignedLong(
        littleEndian ? Integer.reverseBytes(bytes.i32(index)) : bytes.i32(index));
  }

  long i64(Bytes bytes, int index) {
    return littleEndian ? Long.reverseBytes(bytes.i64(index)) : bytes.i64(index);
  }
}
