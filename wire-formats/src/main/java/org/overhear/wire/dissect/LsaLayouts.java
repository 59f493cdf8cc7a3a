package org.overhear.wire.dissect;

import static org.overhear.wire.layout.Layout.address;
import static org.overhear.wire.layout.Layout.bits;
import static org.overhear.wire.layout.Layout.bytes;
import static org.overhear.wire.layout.Layout.choice;
import static org.overhear.wire.layout.Layout.coded;
import static org.overhear.wire.layout.Layout.list;
import static org.overhear.wire.layout.Layout.number;
import static org.overhear.wire.layout.Layout.rest;
import static org.overhear.wire.layout.Layout.u16;
import static org.overhear.wire.layout.Layout.u32;
import static org.overhear.wire.layout.Layout.u8;
import static org.overhear.wire.layout.Layout.window;

import org.overhear.wire.Bytes;
import org.overhear.wire.layout.Layout;
import org.overhear.wire.layout.Size;
import org.overhear.wire.ospf.LsaHeader;
import org.overhear.wire.ospf.LsaKey;
import org.overhear.wire.ospf.RouterLinks;

/** Link-state advertisements, RFC 2328 §A.4, RFC 3101 and RFC 5250. */
final class LsaLayouts {
  static final Layout HEADER =
      Layout.of(
          u16("age"),
          u8("options"),
          u8("type").usually(LsaKey.ROUTER),
          address("id"),
          choice("type").when(LsaKey.AREA_OPAQUE, bits("opaque_type", 4, 0xFF00_0000L)).orElse(),
          address("advertiser"),
          u32("sequence").usually(LsaHeader.INITIAL_SEQUENCE),
          u16("checksum"),
          u16("length"));

  private static final Layout ROUTER =
      Layout.of(
          u8("flags"),
          u8("reserved"),
          u16("link_count"),
          list(
              "links",
              Size.of("link_count"),
              address("id"),
              address("data"),
              u8("type").usually(1),
              u8("tos_count"),
              u16("metric"),
              bytes("tos_metrics", Size.of("tos_count").times(4))));

  private static final Layout NETWORK =
      Layout.of(address("mask"), list("routers", address("router")));

  private static final Layout SUMMARY =
      Layout.of(address("mask"), u8("reserved"), number("metric", 3), rest("tos_metrics"));

  private static final Layout EXTERNAL =
      Layout.of(
          address("mask"),
          u8("flags"),
          bits("type_2_metric", 1, 0x80),
          number("metric", 3),
          address("forwarding"),
          u32("tag"),
          rest("tos_metrics"));

  static final Layout WHOLE =
      Layout.of(
          HEADER,
          window(
              Size.of("length").minus(LsaHeader.LENGTH),
              choice("type")
                  .when(LsaKey.ROUTER, coded(LsaLayouts::checkLinks, ROUTER))
                  .when(2, NETWORK)
                  .when(3, SUMMARY)
                  .when(4, SUMMARY)
                  .when(5, EXTERNAL)
                  .when(7, EXTERNAL)
                  .when(LsaKey.AREA_OPAQUE, MonitorLayouts.OPAQUE_LSA)));

  private LsaLayouts() {}

  /** An LSA keeps its body as bytes, so there is nothing to encode again. */
  private static Bytes checkLinks(Bytes body) {
    RouterLinks.decode(body);
    return body;
  }
}
