package org.overhear.wire.capture;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import org.overhear.wire.Bytes;

/** A capture's stream, with the position in it and the byte order of its numbers. */
final class Source {
  /** Far above any real frame. A length beyond it is damage, and is not buffered. */
  static final int MAX_RECORD = 1 << 24;

  private final PushbackInputStream in;
  private long position;
  private boolean littleEndian;

  Source(InputStream in) {
    this.in = new PushbackInputStream(in);
  }

  long position() {
    return position;
  }

  void setLittleEndian(boolean littleEndian) {
    this.littleEndian = littleEndian;
  }

  boolean isAtEnd() throws IOException {
    try {
      int next = in.read();
      if (next >= 0) {
        in.unread(next);
      }
      return next < 0;
    } catch (EOFException compressedStreamCut) {
      throw truncated("its compressed data");
    }
  }

  /** Memory follows the bytes that arrive, not the length that the file claims. */
  Bytes read(int length, String what) throws IOException {
    byte[] bytes;
    try {
      bytes = in.readNBytes(length);
    } catch (EOFException compressedStreamCut) {
      throw truncated(what);
    }
    position += bytes.length;
    if (bytes.length < length) {
      throw truncated(what);
    }
    return Bytes.copyOf(bytes);
  }

  private MalformedCapture truncated(String what) {
    return new MalformedCapture(
        MalformedCapture.Kind.TRUNCATED, "the file ends in the middle of " + what, position);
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
