package org.overhear.wire.dissect;

import static org.overhear.wire.layout.Layout.address;
import static org.overhear.wire.layout.Layout.bits;
import static org.overhear.wire.layout.Layout.bytes;
import static org.overhear.wire.layout.Layout.choice;
import static org.overhear.wire.layout.Layout.group;
import static org.overhear.wire.layout.Layout.number;
import static org.overhear.wire.layout.Layout.rest;
import static org.overhear.wire.layout.Layout.u16;
import static org.overhear.wire.layout.Layout.u8;
import static org.overhear.wire.layout.Layout.window;

import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.Packet;
import org.overhear.wire.aodv.hardened.DataStamp;
import org.overhear.wire.ip.Fragments;
import org.overhear.wire.ip.Ipv4Codec;
import org.overhear.wire.ip.Udp;
import org.overhear.wire.ip.UdpCodec;
import org.overhear.wire.layout.Layout;
import org.overhear.wire.layout.Size;
import org.overhear.wire.rip.GroupReport;
import org.overhear.wire.rip.RipTypes;

/** IPv4 and UDP, and the choice of the protocol above them. */
final class IpLayer {
  /** The stamp that AODV's hardened defence puts on data, or any other options as bytes. */
  static final Layout OPTIONS =
      new Layout.Either(
          Layout.of(
              u16("option"),
              choice("option")
                  .when(
                      DataStamp.TYPE << 8 | DataStamp.LENGTH,
                      number("number", 6),
                      u8("attempt"),
                      number("age", 3),
                      bytes("tag", 8))),
          rest("options"));

  private static final Layout IP =
      group(
          "ip",
          u8("version_and_words"),
          bits("header_words", 1, 0x0F),
          u8("tos"),
          u16("length"),
          u16("id"),
          u16("fragmentation"),
          u8("ttl"),
          u8("protocol"),
          u16("checksum"),
          address("source"),
          address("destination"),
          window(Size.of("header_words").times(4).minus(Ipv4Codec.HEADER_LENGTH), OPTIONS));
  private static final Layout UDP =
      group("udp", u16("source_port"), u16("destination_port"), u16("length"), u16("checksum"));
  private static final int DISCARD_PORT = 9;
  private static final int FIRST_USER_PORT = 1024;

  private final Reassembler reassembler = new Reassembler();

  void dissect(Carried part, Dissection result) {
    result.addLayer(IP, part.frame(), part.start(), part.end());
    Packet packet = part.decode(Ipv4Codec::decode);
    Bytes datagram = part.bytes().slice(0, packet.length());
    result.noteChecksum(
        "IP checksum",
        Ipv4Codec.hasGoodChecksum(datagram),
        datagram.u16(Ipv4Codec.CHECKSUM_OFFSET));
    result.compareAround(Ipv4Codec.CHECKSUM_OFFSET, datagram, Ipv4Codec.encode(packet));
    DataStamp.decode(packet.options())
        .ifPresent(stamp -> result.compare(packet.options(), stamp.encode()));
    result.message = packet.payload();
    if (!Fragments.isFragment(packet)) {
      payload(packet, part.inner(headerLength(packet), packet.payload().length()), result);
      return;
    }
    Packet whole = reassembler.add(part.sender(), packet);
    if (whole == null) {
      result.type = packet.isData() ? Dissection.DATA : Dissection.FRAGMENT;
      result.note("fragment at offset " + Fragments.offset(packet));
      return;
    }
    result.note("reassembled");
    Carried joined =
        new Carried(
            Ipv4Codec.encode(whole), headerLength(whole), whole.length(), 0, part.toGroup());
    try {
      payload(whole, joined, result);
    } catch (MalformedPacket fault) {
      throw new MalformedPacket(fault.reason() + " in the reassembled datagram", fault.offset());
    }
  }

  private static int headerLength(Packet packet) {
    return packet.length() - packet.payload().length();
  }

  private static void payload(Packet packet, Carried part, Dissection result) {

    result.message = packet.payload();
    if (packet.protocol() == Packet.UDP) {
      udp(packet, part, result);
      return;
    }
    Family family = Families.inIp(packet.protocol());
    if (family != null) {
      family.dissect(packet, part, result);
    } else if (GroupReport.isIn(packet)) {
      result.type = RipTypes.of(packet);
    }
  }

  private static void udp(Packet packet, Carried part, Dissection result) {
    result.addLayer(UDP, part.frame(), part.start(), part.end());
    Udp udp = part.decode(UdpCodec::decode);
    Bytes encoded = UdpCodec.encode(udp, packet.source(), packet.destination());
    int checksum = packet.payload().u16(UdpCodec.CHECKSUM_OFFSET);
    result.noteChecksum(
        "UDP checksum", checksum == encoded.u16(UdpCodec.CHECKSUM_OFFSET), checksum);
    result.compareAround(
        UdpCodec.CHECKSUM_OFFSET, packet.payload().slice(0, encoded.length()), encoded);
    result.message = udp.payload();
    Family family = Families.onPort(udp.destinationPort());
    if (family == null) {
      family = Families.onPort(udp.sourcePort());
    }
    if (family != null) {
      family.dissect(packet, part.inner(UdpCodec.HEADER_LENGTH, udp.payload().length()), result);
    } else if (isTestTraffic(udp) && !packet.destination().isGroup()) {
      result.type = Dissection.DATA;
    }
  }

  /** What simulators' applications send, as opposed to DNS, DHCP and other well-known services. */
  private static boolean isTestTraffic(Udp udp) {
    int lower = Math.min(udp.sourcePort(), udp.destinationPort());
    return lower == DISCARD_PORT || lower >= FIRST_USER_PORT;
  }
}
