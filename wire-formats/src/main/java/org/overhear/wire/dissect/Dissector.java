package org.overhear.wire.dissect;

import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.Packet;
import org.overhear.wire.capture.CapturedFrame;
import org.overhear.wire.capture.LinkType;
import org.overhear.wire.ip.Ipv4Codec;

/** Dissects the frames of one capture, in order: it keeps IP fragments until they are complete. */
public final class Dissector {
  private final IpLayer ip = new IpLayer();

  /** Never throws: a malformed frame's dissection has an error, and the fields before it. */
  public Dissection dissect(CapturedFrame frame) {
    Dissection result = new Dissection();
    result.message = frame.bytes();
    if (frame.isCut()) {
      result.note(
          "captured only " + frame.bytes().length() + " of " + frame.originalLength() + " bytes");
    }
    try {
      Carried datagram = LinkLayer.open(frame, result);
      if (datagram != null) {
        ip.dissect(datagram, result);
      }
    } catch (MalformedPacket fault) {
      result.reject(fault);
    }
    return result;
  }

  /** Dissects a datagram on its own. Offsets count from the start of its IP header. */
  public static Dissection dissect(Packet packet) {
    return dissectDatagram(Ipv4Codec.encode(packet));
  }

  public static Dissection dissectDatagram(Bytes datagram) {
    return new Dissector().dissect(new CapturedFrame(LinkType.IPV4, datagram));
  }
}
