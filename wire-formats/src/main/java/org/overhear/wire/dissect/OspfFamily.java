package org.overhear.wire.dissect;

import static org.overhear.wire.layout.Layout.address;
import static org.overhear.wire.layout.Layout.bits;
import static org.overhear.wire.layout.Layout.bytes;
import static org.overhear.wire.layout.Layout.choice;
import static org.overhear.wire.layout.Layout.group;
import static org.overhear.wire.layout.Layout.list;
import static org.overhear.wire.layout.Layout.rest;
import static org.overhear.wire.layout.Layout.u16;
import static org.overhear.wire.layout.Layout.u32;
import static org.overhear.wire.layout.Layout.u8;
import static org.overhear.wire.layout.Layout.window;

import java.util.List;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.Packet;
import org.overhear.wire.layout.Field;
import org.overhear.wire.layout.Layout;
import org.overhear.wire.layout.Size;
import org.overhear.wire.monitor.Signals;
import org.overhear.wire.ospf.Authentication;
import org.overhear.wire.ospf.Lsa;
import org.overhear.wire.ospf.LsaHeader;
import org.overhear.wire.ospf.OspfCodec;
import org.overhear.wire.ospf.OspfMessage;
import org.overhear.wire.ospf.OspfPacket;
import org.overhear.wire.ospf.Tlv;

/** The five packets of OSPFv2, with their digests and RFC 5613 signalling blocks. */
final class OspfFamily extends Family {
  private static final Layout OPTIONS =
      Layout.of(
          u8("options").usually(OspfMessage.EXTERNAL),
          bits("signalling", 1, OspfMessage.SIGNALLING));

  private static final Layout HELLO =
      Layout.of(
          address("mask"),
          u16("hello_interval"),
          OPTIONS,
          u8("priority"),
          u32("dead_interval"),
          address("designated_router"),
          address("backup_router"),
          list("neighbours", address("neighbour")));

  private static final Layout DESCRIPTION =
      Layout.of(
          u16("mtu"),
          OPTIONS,
          u8("flags"),
          bits("initial", 1, OspfMessage.Description.INITIAL),
          bits("more", 1, OspfMessage.Description.MORE),
          bits("master", 1, OspfMessage.Description.MASTER),
          u32("sequence"),
          list("lsas", LsaLayouts.HEADER));

  private static final List<Body> BODIES =
      List.of(
          new Body("ospf-hello", 1, HELLO),
          new Body("ospf-dbd", 2, DESCRIPTION),
          new Body(
              "ospf-lsr",
              3,
              list("requests", u32("type").usually(1), address("id"), address("advertiser"))),
          new Body(
              "ospf-lsu",
              4,
              Layout.of(u32("count"), list("lsas", Size.of("count"), LsaLayouts.WHOLE))),
          new Body("ospf-lsack", 5, list("lsas", LsaLayouts.HEADER)));

  private static final Layout TLV =
      Layout.of(
          u16("type"),
          u16("length"),
          window(
              Size.of("length"),
              choice("type")
                  .when(1, u32("extended_options"))
                  .when(2, u32("auth_sequence"), rest("digest"))
                  .when(Signals.COUNTERS, MonitorLayouts.COUNTERS_TLV)
                  .when(Signals.ATTESTATION, MonitorLayouts.ATTESTATION_TLV)
                  .when(Signals.SEAL, MonitorLayouts.SEAL_TLV)),
          new Layout.Padding(4));

  private static final Layout SIGNALLING =
      group(
          "lls",
          u16("checksum"),
          u16("words"),
          window(Size.of("words").times(4).minus(4), list("tlvs", TLV)));

  private static final Layout MESSAGE =
      Layout.of(
          u8("version").usually(2),
          u8("type"),
          u16("length"),
          address("router"),
          address("area"),
          u16("checksum"),
          u16("auth_type"),
          choice("auth_type")
              .when(Authentication.PASSWORD, bytes("password", 8))
              .when(
                  Authentication.CRYPTOGRAPHIC,
                  u16("reserved"),
                  u8("key_id"),
                  u8("digest_length"),
                  u32("auth_sequence"))
              .orElse(bytes("auth_data", 8)),
          window(Size.of("length").minus(OspfCodec.HEADER_LENGTH), Body.choice(BODIES)),
          choice("auth_type")
              .when(Authentication.CRYPTOGRAPHIC, bytes("digest", Size.of("digest_length")))
              .orElse(),
          new Layout.Either(choice("signalling").when(1, SIGNALLING), rest("trailing")));

  OspfFamily() {
    super("ospf", "link-state", OspfPacket.PROTOCOL, 0, MESSAGE);
  }

  @Override
  List<MessageType> types() {
    return BODIES.stream().map(body -> body.in(this, MESSAGE)).toList();
  }

  @Override
  public Bytes reencode(Bytes message) {
    return OspfCodec.encode(OspfCodec.decode(message));
  }

  @Override
  String typeOf(Packet packet) {
    return OspfCodec.typeOf(packet.payload());
  }

  @Override
  public Bytes withChecksums(Bytes message) {
    OspfPacket packet;
    try {
      packet = OspfCodec.decode(message);
    } catch (MalformedPacket asItIs) {
      return message;
    }
    OspfMessage body =
        packet.message() instanceof OspfMessage.Update update
            ? new OspfMessage.Update(update.lsas().stream().map(OspfFamily::withChecksum).toList())
            : packet.message();
    Bytes summed =
        OspfCodec.encode(
            new OspfPacket(
                packet.router(),
                packet.area(),
                packet.authentication(),
                body,
                packet.signalling()));
    return summed.concat(message.slice(summed.length()));
  }

  private static Lsa withChecksum(Lsa lsa) {
    LsaHeader header = lsa.header();
    return Lsa.of(header.options(), header.key(), header.sequence(), lsa.body())
        .withAge(header.age());
  }

  @Override
  void examine(Carried part, Bytes encoded, Dissection result) {
    Bytes message = part.bytes();
    result.noteChecksum(
        "OSPF checksum",
        OspfCodec.hasGoodChecksum(message),
        message.u16(OspfCodec.CHECKSUM_OFFSET));
    OspfPacket packet = OspfCodec.decode(message);
    if (packet.message() instanceof OspfMessage.Update update
        && !update.lsas().stream().allMatch(Lsa::hasGoodChecksum)) {
      result.note("wrong LSA checksum");
    }
    Field last = result.messageFields.get(result.messageFields.size() - 1);
    int block = last.name().equals("lls") ? last.offset() - part.start() : message.length();
    checkSignals(packet.signalling(), part.start() + block, result);
    if (encoded.length() != message.length()) {
      result.note("bytes follow the OSPF packet");
      result.compare(message, encoded);
      return;
    }
    result.compareAround(
        OspfCodec.CHECKSUM_OFFSET, message.slice(0, block), encoded.slice(0, block));
    if (block < message.length()) {
      result.compareAround(0, message.slice(block), encoded.slice(block));
    }
  }

  private static void checkSignals(List<Tlv> tlvs, int offset, Dissection result) {
    if (tlvs.stream().anyMatch(OspfFamily::isOurSeal)) {
      try {
        result.compare(tlvs, Signals.decode(tlvs).encode());
      } catch (MalformedPacket fault) {
        throw new MalformedPacket(fault.reason(), offset);
      }
    }
  }

  private static boolean isOurSeal(Tlv tlv) {
    return tlv.type() == Signals.SEAL
        && tlv.value().length() >= 4
        && tlv.value().i32(0) == Signals.ENTERPRISE;
  }
}
