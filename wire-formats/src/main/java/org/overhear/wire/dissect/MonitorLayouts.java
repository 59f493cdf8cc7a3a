package org.overhear.wire.dissect;

import static org.overhear.wire.layout.Layout.address;
import static org.overhear.wire.layout.Layout.choice;
import static org.overhear.wire.layout.Layout.coded;
import static org.overhear.wire.layout.Layout.list;
import static org.overhear.wire.layout.Layout.prefixed;
import static org.overhear.wire.layout.Layout.rest;
import static org.overhear.wire.layout.Layout.u16;
import static org.overhear.wire.layout.Layout.u32;
import static org.overhear.wire.layout.Layout.u64;
import static org.overhear.wire.layout.Layout.u8;

import org.overhear.wire.layout.Layout;
import org.overhear.wire.layout.Size;
import org.overhear.wire.monitor.Signals;
import org.overhear.wire.monitor.SignedList;
import org.overhear.wire.monitor.Token;

/** What the defences of link-state routing add to OSPF packets and to RTS and CTS frames. */
final class MonitorLayouts {
  static final Layout SIGNATURE = prefixed("signature", 2);

  static final Layout TOKEN = Layout.of(address("signer"), u64("time"), SIGNATURE);

  static final Layout TRAILER =
      new Layout.Either(coded(in -> Token.decode(in).encode(), TOKEN), rest("trailer"));

  static final Layout ATTESTATION =
      Layout.of(address("witness"), address("subject"), u16("metric"), u64("time"), SIGNATURE);

  private static final Layout SEAL = Layout.of(u64("time"), prefixed("public_key", 2), SIGNATURE);

  static final Layout COUNTERS_TLV =
      ours(u32("dropped"), u32("sent"), u32("received"), u32("forwarded"));
  static final Layout ATTESTATION_TLV = ours(u8("kind").usually(2), ATTESTATION);
  static final Layout SEAL_TLV = ours(SEAL);

  static final Layout OPAQUE_LSA =
      choice("opaque_type")
          .when(SignedList.LINKS, signedList("costs", "neighbour", "cost"))
          .when(SignedList.REPORTS, signedList("reports", "accused", "reason"));

  private MonitorLayouts() {}

  /** Others may use the same private types under their own enterprise numbers. */
  private static Layout ours(Layout... value) {
    return Layout.of(
        u32("enterprise"),
        choice("enterprise").when(Signals.ENTERPRISE, value),
        new Layout.Padding(4));
  }

  private static Layout signedList(String name, String node, String value) {
    return coded(
        in -> SignedList.decode(in).encode(),
        u16("entry_count"),
        list(name, Size.of("entry_count"), address(node), u16(value)),
        SEAL,
        new Layout.Padding(4));
  }
}
