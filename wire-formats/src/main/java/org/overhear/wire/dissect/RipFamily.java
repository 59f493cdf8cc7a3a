package org.overhear.wire.dissect;

import static org.overhear.wire.layout.Layout.address;
import static org.overhear.wire.layout.Layout.bytes;
import static org.overhear.wire.layout.Layout.choice;
import static org.overhear.wire.layout.Layout.list;
import static org.overhear.wire.layout.Layout.rest;
import static org.overhear.wire.layout.Layout.u16;
import static org.overhear.wire.layout.Layout.u32;
import static org.overhear.wire.layout.Layout.u8;
import static org.overhear.wire.layout.Layout.window;

import java.util.List;
import java.util.Map;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.layout.Layout;
import org.overhear.wire.layout.Size;
import org.overhear.wire.rip.RipCodec;
import org.overhear.wire.rip.RipEntry;
import org.overhear.wire.rip.RipMessage;
import org.overhear.wire.rip.RipTypes;

/** RIP versions 1 and 2, with the authentication of RFC 2453 §4.1 and RFC 4822. */
final class RipFamily extends Family {
  private static final Layout ENTRIES =
      list(
          "entries",
          u16("family").usually(RipEntry.IPV4),
          u16("tag"),
          address("address"),
          address("mask"),
          address("next_hop"),
          u32("metric"));

  private static final Layout WITH_DIGEST =
      Layout.of(
          u16("trailer_offset"),
          u8("key_id"),
          u8("digest_length"),
          u32("sequence"),
          bytes("reserved", 8),
          window(Size.of("trailer_offset").minus(24), ENTRIES),
          u32("trailer_mark").usually(0xFFFF_0001L),
          // With MD5, some routers count the mark too.
          choice("digest_length")
              .when(20, rest("digest"))
              .orElse(bytes("digest", Size.of("digest_length"))));

  private static final Layout AUTHENTICATED =
      Layout.of(
          u16("auth_family"),
          choice("auth_family")
              .when(
                  0xFFFF,
                  u16("auth_type").usually(2),
                  choice("auth_type").when(3, WITH_DIGEST).orElse(bytes("password", 16), ENTRIES)));

  private static final Layout MESSAGE =
      Layout.of(
          u8("command"),
          u8("version").usually(2),
          u16("unused"),
          new Layout.Either(AUTHENTICATED, ENTRIES));

  RipFamily() {
    super("rip", "rip", Packet.UDP, RipMessage.PORT, MESSAGE);
  }

  @Override
  List<MessageType> types() {
    return List.of(
        new MessageType("rip-request", this, MESSAGE, Map.of("command", "1")),
        new MessageType("rip-response", this, MESSAGE, Map.of("command", "2")));
  }

  @Override
  public Bytes reencode(Bytes message) {
    return RipCodec.encode(RipCodec.decode(message));
  }

  @Override
  String typeOf(Packet packet) {
    return RipTypes.of(packet);
  }
}
