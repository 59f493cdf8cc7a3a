package org.overhear.testbeds.fuzz.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.overhear.testbeds.fuzz.engine.Mutator;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.capture.CapturedFrame;
import org.overhear.wire.capture.LinkType;
import org.overhear.wire.dissect.Dissection;
import org.overhear.wire.dissect.Dissector;
import org.overhear.wire.dissect.Families;
import org.overhear.wire.dissect.Family;
import org.overhear.wire.ip.Ipv4Codec;
import org.overhear.wire.link.EthernetCodec;
import org.overhear.wire.link.EthernetFrame;
import org.overhear.wire.link.MacAddress;
import org.overhear.wire.link.WifiCodec;
import org.overhear.wire.link.WifiFrame;
import org.overhear.wire.monitor.Token;

/** Whole frames of one link type, through IP and UDP up to the message. */
record FrameParser(String link, int linkType) implements Parser {
  private static final Address HOST = Address.parse("10.0.0.2");
  private static final MacAddress STATION = MacAddress.of(HOST);

  /** Two bitmaps, the timer, and flags that announce an FCS. */
  private static final Bytes RADIOTAP =
      Bytes.fromHex("0000 1900 03000080 00000000 00000000 0100000000000000 10");

  @Override
  public String name() {
    return "frames/" + link;
  }

  @Override
  public List<Bytes> seeds(Mutator mutator) {
    List<Bytes> frames = new ArrayList<>();
    for (Family family : Families.ALL) {
      frames.add(
          frame(new MessageParser(family).datagram(mutator.pick(mutator.specimens(family)))));
    }
    if (linkType == LinkType.WIFI || linkType == LinkType.RADIOTAP) {
      Bytes token = new Token(HOST, 1, Bytes.fromHex("5a".repeat(16))).encode();
      frames.add(onAir(new WifiFrame.Rts(1000, STATION, STATION, token)));
      frames.add(onAir(new WifiFrame.Cts(500, STATION, Bytes.EMPTY)));
      frames.add(onAir(new WifiFrame.Ack(0, STATION)));
    }
    return frames;
  }

  Bytes frame(Packet packet) {
    Bytes datagram = Ipv4Codec.encode(packet);
    return switch (linkType) {
      case LinkType.ETHERNET ->
          EthernetCodec.encode(
              new EthernetFrame(MacAddress.BROADCAST, STATION, EthernetFrame.IPV4, datagram));
      case LinkType.PPP -> Bytes.fromHex("ff03 0021").concat(datagram);
      case LinkType.LINUX_COOKED ->
          Bytes.fromHex("0001 0001 0006 02000a0000020000 0800").concat(datagram);
      default ->
          onAir(
              new WifiFrame.Data(
                  0,
                  MacAddress.BROADCAST,
                  STATION,
                  STATION,
                  1,
                  false,
                  EthernetFrame.IPV4,
                  datagram));
    };
  }

  private Bytes onAir(WifiFrame frame) {
    return (linkType == LinkType.RADIOTAP ? RADIOTAP : Bytes.EMPTY).concat(WifiCodec.encode(frame));
  }

  @Override
  public Supplier<Bytes> mutants(Bytes frame, Mutator mutator) {
    return mutator.mutants(frame, dissect(frame).layers());
  }

  @Override
  public int check(Bytes frame) {
    return Promises.check(dissect(frame), frame.length());
  }

  private Dissection dissect(Bytes frame) {
    return new Dissector().dissect(new CapturedFrame(linkType, frame));
  }

  @Override
  public Bytes asCapture(Bytes frame) {
    return Captures.pcap(linkType, false, List.of(frame));
  }
}
