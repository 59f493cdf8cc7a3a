package org.overhear.wire.dissect;

import static org.overhear.wire.layout.Layout.address;
import static org.overhear.wire.layout.Layout.choice;
import static org.overhear.wire.layout.Layout.group;
import static org.overhear.wire.layout.Layout.list;
import static org.overhear.wire.layout.Layout.prefixed;
import static org.overhear.wire.layout.Layout.rest;
import static org.overhear.wire.layout.Layout.u16;
import static org.overhear.wire.layout.Layout.u64;
import static org.overhear.wire.layout.Layout.u8;

import java.util.List;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.layout.Layout;
import org.overhear.wire.layout.Size;
import org.overhear.wire.monitor.MonitorCodec;

/** Data with its history, and the messages that follow it up, under monitored link state. */
final class MonitorFamily extends Family {
  private static final int PROOF_TYPE = 5;
  private static final Layout SIGNATURE = MonitorLayouts.SIGNATURE;

  private static final Layout NAME =
      Layout.of(address("source"), u16("identification"), u64("born"), u8("attempt"));

  private static final Layout STAMP =
      Layout.of(address("signer"), u64("time"), u8("reactive"), path("route"), SIGNATURE);

  private static final Layout TRACED =
      Layout.of(
          NAME,
          u8("protocol").usually(Packet.UDP),
          prefixed("digest", 2),
          prefixed("session_key", 2),
          u8("stamp_count"),
          list("stamps", Size.of("stamp_count"), STAMP),
          rest("payload"));

  private static final Layout PROOF =
      Layout.of(
          NAME,
          path("path"),
          address("witness"),
          u8("fate"),
          address("next"),
          prefixed("own", 2),
          optional("cts", MonitorLayouts.TOKEN),
          optional("stamp", STAMP),
          SIGNATURE);

  private static final List<Body> BODIES =
      List.of(
          new Body("traced-data", 1, TRACED),
          new Body("hello-ack", 2, MonitorLayouts.ATTESTATION),
          new Body("receipt", 3, Layout.of(NAME, u64("time"), path("path"), SIGNATURE)),
          new Body(
              "proof-request",
              4,
              Layout.of(
                  NAME,
                  path("path"),
                  SIGNATURE,
                  optional("proof", u8("type").usually(PROOF_TYPE), PROOF))),
          new Body("proof", PROOF_TYPE, PROOF),
          new Body(
              "excuse",
              6,
              Layout.of(address("relay"), address("watcher"), u64("time"), SIGNATURE)));

  MonitorFamily() {
    super(
        "monitor",
        "link-state",
        MonitorCodec.PROTOCOL,
        0,
        Layout.of(u8("type"), Body.choice(BODIES)));
  }

  private static Layout path(String name) {
    return Layout.of(u8(name + "_length"), list(name, Size.of(name + "_length"), address("node")));
  }

  private static Layout optional(String name, Layout... content) {
    return Layout.of(
        u8("has_" + name), choice("has_" + name).when(1, group(name, content)).orElse());
  }

  @Override
  List<MessageType> types() {
    return BODIES.stream().map(body -> body.in(this, layout())).toList();
  }

  @Override
  public Bytes reencode(Bytes message) {
    return MonitorCodec.encode(MonitorCodec.decode(message));
  }

  @Override
  String typeOf(Packet packet) {
    return MonitorCodec.typeOf(packet.payload());
  }
}
