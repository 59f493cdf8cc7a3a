package org.overhear.wire.dissect;

import static org.overhear.wire.layout.Layout.address;
import static org.overhear.wire.layout.Layout.bytes;
import static org.overhear.wire.layout.Layout.coded;
import static org.overhear.wire.layout.Layout.list;
import static org.overhear.wire.layout.Layout.prefixed;
import static org.overhear.wire.layout.Layout.rest;
import static org.overhear.wire.layout.Layout.u32;
import static org.overhear.wire.layout.Layout.u64;
import static org.overhear.wire.layout.Layout.u8;

import java.util.List;
import java.util.function.Function;
import org.overhear.wire.Bytes;
import org.overhear.wire.aodv.CustomMessage;
import org.overhear.wire.aodv.defence.BlackHoleAlarm;
import org.overhear.wire.aodv.defence.FurtherReply;
import org.overhear.wire.aodv.defence.FurtherRequest;
import org.overhear.wire.aodv.defence.NeighbourDetection;
import org.overhear.wire.aodv.defence.RouteDelegation;
import org.overhear.wire.aodv.defence.TestReply;
import org.overhear.wire.aodv.defence.TestRequest;
import org.overhear.wire.aodv.hardened.Complaint;
import org.overhear.wire.aodv.hardened.Receipt;
import org.overhear.wire.layout.Layout;

/** The message types that AODV's defences add, from after the byte that gives the type. */
final class AodvDefenceMessages {
  private static final Layout REQUEST_NAME =
      Layout.of(address("originator"), address("destination"), u32("id"));

  static final List<Body> ALL =
      List.of(
          body(
              "frq",
              FurtherRequest.TYPE,
              in -> FurtherRequest.decode(in).encode(),
              u32("id"),
              address("source"),
              address("witness"),
              address("destination"),
              list("suspects", address("node"))),
          body(
              "frp",
              FurtherReply.TYPE,
              in -> FurtherReply.decode(in).encode(),
              u32("id"),
              address("source"),
              address("witness"),
              address("next_hop"),
              u8("suspect_dri"),
              u8("next_hop_dri"),
              list("reliable", address("node"))),
          body(
              "black-hole-alarm",
              BlackHoleAlarm.TYPE,
              in -> BlackHoleAlarm.decode(in).encode(),
              u32("id"),
              address("source"),
              list("black_holes", address("node"))),
          body(
              "trreq", TestRequest.TYPE, in -> TestRequest.decode(in).encode(), address("suspect")),
          body(
              "trrep",
              TestReply.TYPE,
              in -> TestReply.decode(in).encode(),
              address("suspect"),
              u32("received"),
              u32("forwarded"),
              u32("replies")),
          detection("neighbour-solicitation", NeighbourDetection.SOLICITATION),
          detection("neighbour-reply", NeighbourDetection.REPLY),
          detection("neighbour-verification", NeighbourDetection.VERIFICATION),
          body(
              "route-delegation",
              RouteDelegation.TYPE,
              in -> RouteDelegation.decode(in).encode(),
              REQUEST_NAME,
              address("upstream"),
              prefixed("signature", 2),
              rest("upstream_signature")),
          body(
              "data-receipt",
              Receipt.TYPE,
              in -> Receipt.decode(in).encode(),
              address("source"),
              address("destination"),
              u64("highest"),
              u64("arrived"),
              bytes("tag", 8)),
          body(
              "complaint",
              Complaint.TYPE,
              in -> Complaint.decode(in).encode(),
              address("source"),
              address("destination"),
              u64("number"),
              address("suspect")));

  private AodvDefenceMessages() {}

  private static Body detection(String name, int type) {
    return body(
        name,
        type,
        in -> NeighbourDetection.decode(type, in).encode(),
        REQUEST_NAME,
        u64("nonce"),
        rest("signature"));
  }

  private static Body body(
      String name, int type, Function<Bytes, CustomMessage> codec, Layout... fields) {
    return new Body(name, type, coded(in -> codec.apply(in).body(), fields));
  }
}
