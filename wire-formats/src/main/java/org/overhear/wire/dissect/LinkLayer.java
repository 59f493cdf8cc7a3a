package org.overhear.wire.dissect;

import static org.overhear.wire.layout.Layout.group;
import static org.overhear.wire.layout.Layout.mac;
import static org.overhear.wire.layout.Layout.u16;

import org.jspecify.annotations.Nullable;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.capture.CapturedFrame;
import org.overhear.wire.capture.LinkType;
import org.overhear.wire.layout.Layout;
import org.overhear.wire.link.EthernetCodec;
import org.overhear.wire.link.EthernetFrame;

/** Finds the IPv4 datagram in a frame of any link type. */
final class LinkLayer {
  private static final Layout ETHERNET =
      group("ethernet", mac("receiver"), mac("transmitter"), u16("ether_type"));
  private static final int VLAN = 0x8100;
  private static final int SERVICE_VLAN = 0x88A8;
  private static final int PPP_ADDRESS_AND_CONTROL = 0xFF03;
  private static final int PPP_IPV4 = 0x0021;
  private static final int COOKED_BROADCAST = 1;
  private static final int COOKED_MULTICAST = 2;

  private LinkLayer() {}

  /** The datagram, or null if the frame holds none. */
  static @Nullable Carried open(CapturedFrame captured, Dissection result) {
    Bytes frame = captured.bytes();
    return switch (captured.linkType()) {
      case LinkType.ETHERNET -> ethernet(frame, result);
      case LinkType.WIFI, LinkType.RADIOTAP -> WifiLayer.open(captured, result);
      case LinkType.IPV4 -> new Carried(frame);
      case LinkType.RAW_IP -> !frame.isEmpty() && frame.u8(0) >> 4 == 6 ? null : new Carried(frame);
      case LinkType.PPP -> ppp(frame);
      case LinkType.LINUX_COOKED -> cooked(frame, 16, 14, 1);
      case LinkType.LINUX_COOKED_2 -> cooked(frame, 20, 0, 10);
      default -> {
        result.note("link type " + captured.linkType() + " is not decoded");
        yield null;
      }
    };
  }

  private static @Nullable Carried ethernet(Bytes frame, Dissection result) {
    result.addLayer(ETHERNET, frame, 0, frame.length());
    EthernetFrame decoded = EthernetCodec.decode(frame);
    // A capture made on the sender has no padding yet.
    result.compare(frame, EthernetCodec.encode(decoded).slice(0, frame.length()));
    int start = EthernetCodec.HEADER_LENGTH;
    while (frame.u16(start - 2) == VLAN || frame.u16(start - 2) == SERVICE_VLAN) {
      start += 4;
      MalformedPacket.requireLength(frame, start, "Ethernet header with its VLAN tags");
    }
    return frame.u16(start - 2) == EthernetFrame.IPV4
        ? new Carried(
            frame, start, frame.length(), decoded.source().bits(), decoded.destination().isGroup())
        : null;
  }

  /** As ns-3's point-to-point links write it, or with the HDLC bytes of RFC 1662. */
  private static @Nullable Carried ppp(Bytes frame) {
    MalformedPacket.requireLength(frame, 2, "PPP header");
    int start = frame.u16(0) == PPP_ADDRESS_AND_CONTROL ? 4 : 2;
    MalformedPacket.requireLength(frame, start, "PPP header");
    return frame.u16(start - 2) == PPP_IPV4
        ? new Carried(frame, start, frame.length(), 0, false)
        : null;
  }

  /** What {@code tcpdump -i any} writes. */
  private static @Nullable Carried cooked(Bytes frame, int length, int etherTypeAt, int kindAt) {
    MalformedPacket.requireLength(frame, length, "Linux cooked header");
    boolean toGroup = frame.u8(kindAt) == COOKED_BROADCAST || frame.u8(kindAt) == COOKED_MULTICAST;
    return frame.u16(etherTypeAt) == EthernetFrame.IPV4
        ? new Carried(frame, length, frame.length(), 0, toGroup)
        : null;
  }
}
