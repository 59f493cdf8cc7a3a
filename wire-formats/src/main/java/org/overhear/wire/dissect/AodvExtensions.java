package org.overhear.wire.dissect;

import static org.overhear.wire.layout.Layout.address;
import static org.overhear.wire.layout.Layout.bytes;
import static org.overhear.wire.layout.Layout.choice;
import static org.overhear.wire.layout.Layout.coded;
import static org.overhear.wire.layout.Layout.list;
import static org.overhear.wire.layout.Layout.rest;
import static org.overhear.wire.layout.Layout.u32;
import static org.overhear.wire.layout.Layout.u8;
import static org.overhear.wire.layout.Layout.window;

import java.util.List;
import org.overhear.wire.Bytes;
import org.overhear.wire.aodv.Extension;
import org.overhear.wire.aodv.defence.BlacklistField;
import org.overhear.wire.aodv.defence.ChainElement;
import org.overhear.wire.aodv.defence.DoNotConsider;
import org.overhear.wire.aodv.defence.DriClaim;
import org.overhear.wire.aodv.defence.StabilityField;
import org.overhear.wire.aodv.defence.TrustLevel;
import org.overhear.wire.aodv.defence.TrustMark;
import org.overhear.wire.aodv.hardened.HopSeal;
import org.overhear.wire.aodv.hardened.LongField;
import org.overhear.wire.aodv.hardened.OriginProof;
import org.overhear.wire.layout.Layout;
import org.overhear.wire.layout.Size;

/** The extensions after a request, a reply or an error, RFC 3561 §9. */
final class AodvExtensions {
  private static final Layout ORIGIN_PROOF =
      Layout.of(
          u32("origin_time"),
          u8("limit"),
          u8("proven_hops"),
          bytes("element", 16),
          u8("suspect_count"),
          list("suspects", Size.of("suspect_count"), address("node"), u8("weight")),
          rest("signature"));

  private static final Layout HOP_SEAL =
      Layout.of(
          u32("seal_time"),
          u8("relay_count"),
          list("relays", Size.of("relay_count"), address("node")),
          rest("tag"));

  private static final Layout VALUE =
      choice("type")
          .when(Extension.HELLO_INTERVAL, u32("hello_interval"))
          .when(
              StabilityField.TYPE,
              coded(in -> StabilityField.decode(in).encode().value(), u32("stability")))
          .when(TrustMark.TYPE, coded(in -> TrustMark.decode(in).encode().value(), u8("trust")))
          .when(
              TrustLevel.TYPE,
              coded(
                  in -> TrustLevel.decode(in).encode().value(),
                  u8("trust_level"),
                  address("trust_replier")))
          .when(
              BlacklistField.TYPE,
              coded(
                  in -> BlacklistField.decode(in).encode().value(),
                  list("blacklist", address("node"))))
          .when(
              DoNotConsider.TYPE,
              coded(in -> DoNotConsider.decode(in).encode().value(), address("do_not_consider")))
          .when(
              ChainElement.TYPE,
              coded(in -> ChainElement.decode(in).encode().value(), bytes("chain_element", 16)))
          .when(
              DriClaim.TYPE,
              coded(
                  in -> DriClaim.decode(in).encode().value(),
                  address("replier"),
                  address("next_hop"),
                  u8("dri")))
          .when(OriginProof.TYPE, new Layout.Either(ORIGIN_PROOF, rest("continued")))
          .when(HopSeal.TYPE, new Layout.Either(HOP_SEAL, rest("continued")));

  static final Layout LIST =
      list("extensions", u8("type"), u8("length"), window(Size.of("length"), VALUE));

  private AodvExtensions() {}

  /** These two can go on in further extensions of their type, so each is checked when joined. */
  static void checkLongFields(List<Extension> extensions, Dissection result) {
    Bytes proof = LongField.read(extensions, OriginProof.TYPE);
    if (!proof.isEmpty()) {
      result.compare(proof, OriginProof.decode(proof).encode());
    }
    Bytes seal = LongField.read(extensions, HopSeal.TYPE);
    if (!seal.isEmpty()) {
      result.compare(seal, HopSeal.decode(seal).encode());
    }
  }
}
