package org.overhear.wire.link;

import io.netty.buffer.ByteBuf;
import java.util.zip.CRC32;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;

/**
 * IEEE 802.11 frames. Their own numbers are little-endian.
 *
 * <pre>
 * byte  0         2          4          10            16      22         24         32
 * data  | control | duration | receiver | transmitter | BSSID | sequence | LLC/SNAP | payload | FCS
 * RTS   | control | duration | receiver | transmitter | trailer | FCS
 * CTS   | control | duration | receiver | trailer | FCS
 * ACK   | control | duration | receiver | FCS
 * </pre>
 */
public final class WifiCodec {
  public static final int FCS_LENGTH = 4;

  /** Lengths with the FCS, and without any payload or trailer. */
  public static final int DATA_LENGTH = 36;

  public static final int RTS_LENGTH = 20;
  public static final int CTS_LENGTH = 14;
  public static final int ACK_LENGTH = 14;

  /** The first byte of each kind of frame. */
  public static final int DATA = 0x08;

  public static final int RTS = 0xB4;
  public static final int CTS = 0xC4;
  public static final int ACK = 0xD4;

  private static final int RETRY = 0x08;
  private static final int SNAP = 0xAAAA_0300;

  private WifiCodec() {}

  /** The frame with its FCS. */
  public static Bytes encode(WifiFrame frame) {
    return Bytes.build(
        length(frame),
        out -> {
          write(frame, out);
          CRC32 fcs = new CRC32();
          fcs.update(out.array(), out.arrayOffset(), out.writerIndex());
          out.writeIntLE((int) fcs.getValue());
        });
  }

  private static int length(WifiFrame frame) {
    if (frame instanceof WifiFrame.Data data) {
      return DATA_LENGTH + data.payload().length();
    }
    if (frame instanceof WifiFrame.Rts rts) {
      return RTS_LENGTH + rts.trailer().length();
    }
    return frame instanceof WifiFrame.Cts cts ? CTS_LENGTH + cts.trailer().length() : ACK_LENGTH;
  }

  private static void write(WifiFrame frame, ByteBuf out) {
    if (frame instanceof WifiFrame.Data data) {
      writeStart(DATA, data.retry() ? RETRY : 0, frame, out);
      data.transmitter().writeTo(out);
      data.bssid().writeTo(out);
      out.writeShortLE(data.sequence() << 4).writeInt(SNAP).writeInt(data.etherType());
      data.payload().writeTo(out);
    } else if (frame instanceof WifiFrame.Rts rts) {
      writeStart(RTS, 0, frame, out);
      rts.transmitter().writeTo(out);
      rts.trailer().writeTo(out);
    } else if (frame instanceof WifiFrame.Cts cts) {
      writeStart(CTS, 0, frame, out);
      cts.trailer().writeTo(out);
    } else {
      writeStart(ACK, 0, frame, out);
    }
  }

  private static void writeStart(int type, int flags, WifiFrame frame, ByteBuf out) {
    out.writeShort(type << 8 | flags).writeShortLE(frame.duration());
    frame.receiver().writeTo(out);
  }

  /** Decodes a frame whose FCS has been removed. */
  public static WifiFrame decode(Bytes in) {
    MalformedPacket.requireLength(in, ACK_LENGTH - FCS_LENGTH, "802.11 header");
    int duration = littleEndian16(in, 2);
    MacAddress receiver = MacAddress.read(in, 4);
    return switch (in.u8(0)) {
      case DATA -> decodeData(in, duration, receiver);
      case RTS -> {
        MalformedPacket.requireLength(in, RTS_LENGTH - FCS_LENGTH, "RTS");
        yield new WifiFrame.Rts(duration, receiver, MacAddress.read(in, 10), in.slice(16));
      }
      case CTS -> new WifiFrame.Cts(duration, receiver, in.slice(10));
      case ACK -> new WifiFrame.Ack(duration, receiver);
      default -> throw new MalformedPacket("not an ad hoc data, RTS, CTS or ACK frame", 0);
    };
  }

  private static WifiFrame decodeData(Bytes in, int duration, MacAddress receiver) {
    MalformedPacket.requireLength(in, DATA_LENGTH - FCS_LENGTH, "802.11 data header");
    if (in.i32(24) != SNAP || in.u16(28) != 0) {
      throw new MalformedPacket("the frame body is not LLC/SNAP", 24);
    }
    return new WifiFrame.Data(
        duration,
        receiver,
        MacAddress.read(in, 10),
        MacAddress.read(in, 16),
        littleEndian16(in, 22) >> 4,
        (in.u8(1) & RETRY) != 0,
        in.u16(30),
        in.slice(32));
  }

  public static Bytes withoutFcs(Bytes frame) {
    MalformedPacket.requireLength(frame, FCS_LENGTH, "802.11 FCS");
    return frame.slice(0, frame.length() - FCS_LENGTH);
  }

  public static boolean hasGoodFcs(Bytes frame) {
    CRC32 fcs = new CRC32();
    withoutFcs(frame).addTo(fcs);
    return (int) fcs.getValue() == Integer.reverseBytes(frame.i32(frame.length() - FCS_LENGTH));
  }

  private static int littleEndian16(Bytes in, int index) {
    return in.u8(index + 1) << 8 | in.u8(index);
  }
}
