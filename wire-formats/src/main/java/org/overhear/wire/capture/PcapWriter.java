package org.overhear.wire.capture;

import io.netty.buffer.ByteBuf;
import java.io.IOException;
import java.io.OutputStream;
import org.overhear.wire.Bytes;

/** Streams frames as a little-endian pcap file with nanosecond times. The caller buffers. */
public final class PcapWriter {
  private static final int SNAPSHOT_LENGTH = 0x40000;
  private static final int RECORD_HEADER_LENGTH = 16;
  private static final long SECOND = 1_000_000_000L;

  private static final int RADIOTAP_LENGTH = 14;
  private static final int RADIOTAP_HAS_FLAGS_RATE_CHANNEL = 0b1110;
  private static final int RADIOTAP_RATE_UNIT = 500_000;
  private static final int CHANNEL_1_MHZ = 2412;
  private static final int CHANNEL_CCK_2GHZ = 0x00A0;

  private final OutputStream out;
  private final boolean radio;

  private PcapWriter(OutputStream out, boolean radio) throws IOException {
    this.out = out;
    this.radio = radio;
    Bytes.build(
            24,
            header ->
                header
                    .writeIntLE(PcapReader.NANOSECONDS)
                    .writeShortLE(2)
                    .writeShortLE(4)
                    .writeLong(0)
                    .writeIntLE(SNAPSHOT_LENGTH)
                    .writeIntLE(radio ? LinkType.RADIOTAP : LinkType.ETHERNET))
        .writeTo(out);
  }

  /** Starts a file of 802.11 frames, each with its FCS, behind radiotap headers. */
  public static PcapWriter radio(OutputStream out) throws IOException {
    return new PcapWriter(out, true);
  }

  public static PcapWriter ethernet(OutputStream out) throws IOException {
    return new PcapWriter(out, false);
  }

  public void write(long nanos, Bytes frame, double bitsPerSecond) throws IOException {
    int length = frame.length() + (radio ? RADIOTAP_LENGTH : 0);
    Bytes.build(
            RECORD_HEADER_LENGTH + RADIOTAP_LENGTH,
            header -> {
              header.writeIntLE((int) (nanos / SECOND)).writeIntLE((int) (nanos % SECOND));
              header.writeIntLE(length).writeIntLE(length);
              if (radio) {
                writeRadiotap(bitsPerSecond, header);
              }
            })
        .writeTo(out);
    frame.writeTo(out);
  }

  private static void writeRadiotap(double bitsPerSecond, ByteBuf header) {
    long rate = Math.max(1, Math.min(127, Math.round(bitsPerSecond / RADIOTAP_RATE_UNIT)));
    header.writeShort(0).writeShortLE(RADIOTAP_LENGTH).writeIntLE(RADIOTAP_HAS_FLAGS_RATE_CHANNEL);
    header.writeByte(Radiotap.FCS_AT_END).writeByte((int) rate);
    header.writeShortLE(CHANNEL_1_MHZ).writeShortLE(CHANNEL_CCK_2GHZ);
  }
}
