package org.overhear.wire.capture;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.overhear.wire.Bytes;

/**
 * Classic pcap. The magic number gives the byte order and the unit of the fraction.
 *
 * <pre>
 * byte    0         4          8                 12                16                20
 * file    | magic   | version  | reserved                          | snapshot length | link type |
 * record  | seconds | fraction | captured length | original length | frame
 * </pre>
 */
final class PcapReader implements CaptureReader {
  static final int NANOSECONDS = 0xA1B23C4D;

  private static final int MICROSECONDS = 0xA1B2C3D4;

  private final Source source;
  private final long nanosPerTick;
  private final int linkType;

  PcapReader(Source source, int magic) throws IOException {
    this.source = source;
    boolean littleEndian = magic != MICROSECONDS && magic != NANOSECONDS;
    int unit = littleEndian ? Integer.reverseBytes(magic) : magic;
    if (unit != MICROSECONDS && unit != NANOSECONDS) {
      throw new MalformedCapture(
          MalformedCapture.Kind.NOT_A_CAPTURE, "this is neither a pcap nor a pcapng file", 0);
    }
    source.setLittleEndian(littleEndian);
    nanosPerTick = unit == MICROSECONDS ? 1000 : 1;
    Bytes afterMagic = source.read(20, "the file's header");
    // The upper half can give the length of an FCS, which the frames show for themselves.
    linkType = (int) source.u32(afterMagic, 16) & 0xFFFF;
  }

  @Override
  public @Nullable CapturedFrame next() throws IOException {
    if (source.isAtEnd()) {
      return null;
    }
    long start = source.position();
    Bytes header = source.read(16, "a frame's header");
    long length = source.u32(header, 8);
    if (length > Source.MAX_RECORD) {
      throw Source.damaged("a frame claims to be " + length + " bytes long", start + 8);
    }
    long nanos = source.u32(header, 0) * 1_000_000_000L + source.u32(header, 4) * nanosPerTick;
    return new CapturedFrame(
        nanos, linkType, source.read((int) length, "a frame"), source.u32(header, 12));
  }
}
