package org.overhear.testbeds.fuzz.parser;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.overhear.wire.Bytes;

/** Small capture files of the kinds that the emulator reads and never writes. */
final class Captures {
  private Captures() {}

  static Bytes pcap(int linkType, boolean bigEndian, List<Bytes> frames) {
    ByteBuffer file = buffer(bigEndian, frames);
    file.putInt(0xA1B2C3D4).putShort((short) 2).putShort((short) 4).putLong(0);
    file.putInt(0x40000).putInt(linkType);
    for (Bytes frame : frames) {
      file.putLong(0).putInt(frame.length()).putInt(frame.length()).put(frame.toArray());
    }
    return written(file);
  }

  /** The last frame is in a simple packet block, and the others are in enhanced ones. */
  static Bytes pcapng(int linkType, boolean bigEndian, List<Bytes> frames) {
    ByteBuffer file = buffer(bigEndian, frames);
    block(
        file,
        0x0A0D0D0A,
        () -> file.putInt(0x1A2B3C4D).putShort((short) 1).putShort((short) 0).putLong(-1));
    block(
        file,
        1,
        () -> {
          file.putShort((short) linkType).putShort((short) 0).putInt(0);
          // The options that give the unit and the offset of times, and the end of the options.
          file.putShort((short) 9).putShort((short) 1).put(new byte[] {9, 0, 0, 0});
          file.putShort((short) 14).putShort((short) 8).putLong(1).putInt(0);
        });
    for (Bytes frame : frames.subList(0, frames.size() - 1)) {
      block(
          file,
          6,
          () ->
              file.putInt(0)
                  .putLong(0)
                  .putInt(frame.length())
                  .putInt(frame.length())
                  .put(frame.toArray()));
    }
    Bytes last = frames.get(frames.size() - 1);
    block(file, 3, () -> file.putInt(last.length()).put(last.toArray()));
    return written(file);
  }

  private static void block(ByteBuffer file, int type, Runnable body) {
    int start = file.position();
    file.putInt(type).putInt(0);
    body.run();
    file.put(new byte[-file.position() & 3]);
    int length = file.position() + 4 - start;
    file.putInt(start + 4, length).putInt(length);
  }

  private static ByteBuffer buffer(boolean bigEndian, List<Bytes> frames) {
    int room = 128 + frames.stream().mapToInt(frame -> 36 + frame.length()).sum();
    return ByteBuffer.allocate(room)
        .order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  private static Bytes written(ByteBuffer file) {
    return Bytes.build(file.position(), out -> out.writeBytes(file.flip()));
  }
}
