package org.overhear.wire.dissect;

import static org.overhear.wire.layout.Layout.bits;
import static org.overhear.wire.layout.Layout.choice;
import static org.overhear.wire.layout.Layout.mac;
import static org.overhear.wire.layout.Layout.u8;

import org.jspecify.annotations.Nullable;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.capture.CapturedFrame;
import org.overhear.wire.capture.LinkType;
import org.overhear.wire.capture.Radiotap;
import org.overhear.wire.layout.Format;
import org.overhear.wire.layout.Layout;
import org.overhear.wire.layout.Size;
import org.overhear.wire.link.EthernetFrame;
import org.overhear.wire.link.MacAddress;
import org.overhear.wire.link.WifiCodec;
import org.overhear.wire.link.WifiFrame;

/** 802.11 as real cards and ns-3 write it, which is more than an emulated card sends. */
final class WifiLayer {
  private static final int CONTROL = 1;
  private static final int DATA = 2;
  private static final int NO_BODY = 0x40;
  private static final int QOS = 0x80;
  private static final int FOUR_ADDRESSES = 0x03;
  private static final int MORE_FRAGMENTS = 0x04;
  private static final int PROTECTED = 0x40;
  private static final int ORDER = 0x80;
  private static final int HEADER_LENGTH = 24;
  private static final int SNAP_LENGTH = 8;
  private static final long SNAP_IPV4 = 0xAAAA_0300_0000_0000L | EthernetFrame.IPV4;

  private static final Layout HEADER =
      Layout.group(
          "wlan",
          u8("control"),
          bits("type", 1, 0x0C),
          bits("subtype", 1, 0xF0),
          u8("flags"),
          bits("retry", 1, 0x08),
          littleEndian16("duration"),
          mac("receiver"),
          choice("type")
              .when(CONTROL, choice("control").when(WifiCodec.RTS, mac("transmitter")).orElse())
              .orElse(
                  mac("transmitter"),
                  mac("bssid"),
                  littleEndian16("sequence_control"),
                  new Layout.Bits("sequence", Format.LITTLE_ENDIAN, 2, 0xFFF0)));

  private WifiLayer() {}

  private static Layout littleEndian16(String name) {
    return new Layout.Value(name, Format.LITTLE_ENDIAN, Size.fixed(2));
  }

  static @Nullable Carried open(CapturedFrame captured, Dissection result) {
    Bytes all = captured.bytes();
    Radiotap radiotap = captured.linkType() == LinkType.RADIOTAP ? Radiotap.decode(all) : null;
    int start = radiotap == null ? 0 : radiotap.length();
    try {
      Bytes frame = all.slice(start);
      boolean hasFcs =
          !captured.isCut() && (radiotap == null ? endsInFcs(frame) : radiotap.hasFcs());
      boolean padded = radiotap != null && radiotap.padsHeader();
      Bytes checked = hasFcs ? WifiCodec.withoutFcs(frame) : frame;
      if (hasFcs && !padded) {
        result.noteChecksum("FCS", WifiCodec.hasGoodFcs(frame), frame.u32(checked.length()));
      }
      return open(new Carried(all).inner(start, checked.length()), padded, result);
    } catch (MalformedPacket fault) {
      throw fault.within(start);
    }
  }

  private static @Nullable Carried open(Carried part, boolean padded, Dissection result) {
    Bytes frame = part.bytes();
    result.message = frame;
    int headerEnd = result.addLayer(HEADER, part.frame(), part.start(), part.end());
    MalformedPacket.requireLength(
        frame, WifiCodec.ACK_LENGTH - WifiCodec.FCS_LENGTH, "802.11 header");
    int control = frame.u8(0);
    if ((control & 3) != 0) {
      throw new MalformedPacket("802.11 version is " + (control & 3) + ", not 0", 0);
    }
    if (control == WifiCodec.RTS || control == WifiCodec.CTS || control == WifiCodec.ACK) {
      handshake(part, headerEnd, result);
      return null;
    }
    if (type(frame) == CONTROL) {
      return null;
    }
    MalformedPacket.requireLength(frame, HEADER_LENGTH, "802.11 header");
    int body = padded ? (headerLength(frame) + 3) & ~3 : headerLength(frame);
    if (!hasReadableBody(frame)) {
      return null;
    }
    MalformedPacket.requireLength(frame, body, "802.11 header");
    if (frame.length() < body + SNAP_LENGTH || frame.i64(body) != SNAP_IPV4) {
      return null;
    }
    if (control == WifiCodec.DATA && body == HEADER_LENGTH) {
      reencode(frame, WifiCodec.decode(frame), result);
    }
    return new Carried(
        part.frame(),
        part.start() + body + SNAP_LENGTH,
        part.end(),
        MacAddress.read(frame, 10).bits(),
        MacAddress.read(frame, 4).isGroup());
  }

  private static void handshake(Carried part, int headerEnd, Dissection result) {
    Bytes frame = part.bytes();
    WifiFrame decoded = WifiCodec.decode(frame);
    boolean ack = decoded instanceof WifiFrame.Ack;
    if (ack && headerEnd < part.end()) {
      throw new MalformedPacket("bytes follow an ACK", headerEnd - part.start());
    }
    result.type = ack ? "ack" : decoded instanceof WifiFrame.Rts ? "rts" : "cts";
    Carried trailer = new Carried(part.frame()).inner(headerEnd, part.end() - headerEnd);
    if (headerEnd < part.end()) {
      result.check(part.frame(), result.addMessage(MonitorLayouts.TRAILER, trailer));
    }
    reencode(frame, decoded, result);
  }

  /** Of the flags, the codec keeps only the retry bit. The byte is preserved as it came. */
  private static void reencode(Bytes frame, WifiFrame decoded, Dissection result) {
    Bytes encoded = WifiCodec.withoutFcs(WifiCodec.encode(decoded));
    result.compare(frame.slice(0, 1), encoded.slice(0, 1));
    result.compare(frame.slice(2), encoded.slice(2));
  }

  private static int type(Bytes frame) {
    return frame.u8(0) >> 2 & 3;
  }

  private static boolean hasReadableBody(Bytes frame) {
    boolean laterFragment = (frame.u8(22) & 0xF) != 0;
    return type(frame) == DATA
        && (frame.u8(0) & NO_BODY) == 0
        && (frame.u8(1) & (PROTECTED | MORE_FRAGMENTS)) == 0
        && !laterFragment;
  }

  private static int headerLength(Bytes frame) {
    int length = HEADER_LENGTH;
    if ((frame.u8(1) & FOUR_ADDRESSES) == FOUR_ADDRESSES) {
      length += MacAddress.LENGTH;
    }
    if ((frame.u8(0) & QOS) != 0) {
      // The order bit announces an HT control field, but only in a QoS frame.
      length += (frame.u8(1) & ORDER) == 0 ? 2 : 6;
    }
    return length;
  }

  /** Without radiotap nothing says so. An FCS is correct, or is four bytes more than is needed. */
  private static boolean endsInFcs(Bytes frame) {
    if (frame.length() < WifiCodec.ACK_LENGTH) {
      return false;
    }
    return frame.length() == lengthWithFcs(frame) || WifiCodec.hasGoodFcs(frame);
  }

  private static int lengthWithFcs(Bytes frame) {
    if (type(frame) == CONTROL) {
      return frame.u8(0) == WifiCodec.RTS ? WifiCodec.RTS_LENGTH : WifiCodec.ACK_LENGTH;
    }
    int datagram = headerLength(frame) + SNAP_LENGTH;
    return frame.length() >= datagram + 4 && frame.i64(datagram - SNAP_LENGTH) == SNAP_IPV4
        ? datagram + frame.u16(datagram + 2) + WifiCodec.FCS_LENGTH
        : -1;
  }
}
