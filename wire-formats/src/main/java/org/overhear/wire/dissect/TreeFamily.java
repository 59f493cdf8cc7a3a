package org.overhear.wire.dissect;

import static org.overhear.wire.layout.Layout.address;
import static org.overhear.wire.layout.Layout.bytes;
import static org.overhear.wire.layout.Layout.list;
import static org.overhear.wire.layout.Layout.mac;
import static org.overhear.wire.layout.Layout.number;
import static org.overhear.wire.layout.Layout.prefixed;
import static org.overhear.wire.layout.Layout.rest;
import static org.overhear.wire.layout.Layout.u16;
import static org.overhear.wire.layout.Layout.u32;
import static org.overhear.wire.layout.Layout.u64;
import static org.overhear.wire.layout.Layout.u8;
import static org.overhear.wire.layout.Layout.window;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.layout.Layout;
import org.overhear.wire.layout.Size;
import org.overhear.wire.rip.RipTypes;
import org.overhear.wire.rip.Sealed;
import org.overhear.wire.rip.TreeCodec;
import org.overhear.wire.rip.TreeMessage;
import org.overhear.wire.rip.ValidationFlag;

/** The messages of RIP's defences that exchange route trees. */
final class TreeFamily extends Family {
  private static final int SEAL_LENGTH = 17;

  private static final Layout FLAG = Layout.of(mac("source"), mac("destination"), u8("signal"));

  private static final Layout TREE =
      Layout.of(
          address("origin"),
          u32("number"),
          prefixed("voucher", 1),
          list(
              "entries",
              address("destination"),
              address("next_hop"),
              address("antecedent"),
              u8("hop_length"),
              number("path_sum", 3)));

  private static final Layout PASSAGE =
      Layout.of(
          address("previous"),
          address("next"),
          address("destination"),
          u16("count"),
          list("fingerprints", Size.of("count"), u32("fingerprint")));

  private static final Layout BEACON =
      Layout.of(
          u8("hops"),
          address("trusted_router"),
          u64("round"),
          u16("count"),
          list("avoided", Size.of("count"), address("near"), address("far")),
          rest("signature"));

  private static final List<Body> BODIES =
      List.of(
          sealed("tree-hello", 0x41, u8("purpose"), u32("number")),
          sealed(RipTypes.UPDATE, 0x42, TREE),
          sealed(
              RipTypes.SUBMISSION,
              0x43,
              u16("count"),
              list("audience", Size.of("count"), address("router")),
              TREE),
          sealed(
              RipTypes.FLAG,
              0x44,
              FLAG,
              address("origin"),
              u32("number"),
              bytes("digest", Sealed.MAC_LENGTH)),
          sealed("traffic-report", 0x45, u8("sampling"), list("passages", PASSAGE)),
          new Body("trusted-beacon", 0x46, BEACON));

  private static final Layout TYPED = Layout.of(u8("type"), Body.choice(BODIES));

  TreeFamily() {
    super("tree", "rip", Packet.UDP, TreeMessage.PORT, new Layout.Either(FLAG, TYPED));
  }

  private static Body sealed(String name, int type, Layout... body) {
    return new Body(
        name,
        type,
        Layout.of(
            address("sender"),
            address("receiver"),
            u64("sequence"),
            window(Size.REST.minus(Sealed.MAC_LENGTH), body),
            bytes("mac", Sealed.MAC_LENGTH)));
  }

  @Override
  List<MessageType> types() {
    MessageType bare = new MessageType("bare-flag", this, FLAG, Map.of());
    return Stream.concat(BODIES.stream().map(body -> body.in(this, TYPED)), Stream.of(bare))
        .toList();
  }

  @Override
  public Bytes reencode(Bytes message) {
    return TreeCodec.encode(TreeCodec.decode(message));
  }

  @Override
  String typeOf(Packet packet) {
    return RipTypes.of(packet);
  }

  @Override
  void examine(Carried part, Bytes encoded, Dissection result) {
    super.examine(part, encoded, result);
    if (result.type.equals(RipTypes.FLAG) && encoded.length() > ValidationFlag.LENGTH) {
      // The flag is the message. The rest is the envelope that authenticates it.
      result.message = part.bytes().slice(SEAL_LENGTH, SEAL_LENGTH + ValidationFlag.LENGTH);
    }
  }
}
