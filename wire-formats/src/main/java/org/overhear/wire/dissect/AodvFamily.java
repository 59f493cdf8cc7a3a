package org.overhear.wire.dissect;

import static org.overhear.wire.layout.Layout.address;
import static org.overhear.wire.layout.Layout.bits;
import static org.overhear.wire.layout.Layout.list;
import static org.overhear.wire.layout.Layout.rest;
import static org.overhear.wire.layout.Layout.u16;
import static org.overhear.wire.layout.Layout.u32;
import static org.overhear.wire.layout.Layout.u8;

import java.util.List;
import java.util.stream.Stream;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.Packet;
import org.overhear.wire.aodv.AodvCodec;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.AodvTypes;
import org.overhear.wire.aodv.Extensible;
import org.overhear.wire.aodv.Rerr;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.layout.Field;
import org.overhear.wire.layout.Layout;
import org.overhear.wire.layout.Size;

/** AODV, with the extensions and messages of its defences. */
final class AodvFamily extends Family {
  private static final Layout RREQ =
      Layout.of(
          u16("flags"),
          bits("join", 2, Rreq.JOIN),
          bits("repair", 2, Rreq.REPAIR),
          bits("gratuitous", 2, Rreq.GRATUITOUS),
          bits("destination_only", 2, Rreq.DESTINATION_ONLY),
          bits("unknown_sequence", 2, Rreq.UNKNOWN_SEQUENCE),
          u8("hops"),
          u32("id"),
          address("destination"),
          u32("destination_sequence"),
          address("originator"),
          u32("originator_sequence"),
          AodvExtensions.LIST);

  private static final Layout RREP =
      Layout.of(
          u16("flags"),
          bits("repair", 2, Rrep.REPAIR),
          bits("ack_required", 2, Rrep.ACK_REQUIRED),
          bits("prefix_size", 2, 0x1F),
          u8("hops"),
          address("destination"),
          u32("sequence"),
          address("originator"),
          u32("lifetime"),
          AodvExtensions.LIST);

  private static final Layout RERR =
      Layout.of(
          u16("flags"),
          bits("no_delete", 2, Rerr.NO_DELETE),
          u8("count"),
          list("destinations", Size.of("count"), address("destination"), u32("sequence")),
          AodvExtensions.LIST);

  private static final List<Body> BODIES =
      Stream.concat(
              Stream.of(
                  new Body("rreq", 1, RREQ),
                  new Body("rrep", 2, RREP),
                  new Body("hello", 2, RREP),
                  new Body("rerr", 3, RERR),
                  new Body("rrep-ack", 4, u8("reserved"))),
              AodvDefenceMessages.ALL.stream())
          .toList();

  AodvFamily() {
    super(
        "aodv",
        "aodv",
        Packet.UDP,
        AodvMessage.PORT,
        Layout.of(u8("type"), Body.choice(BODIES).orElse(rest("body"))));
  }

  @Override
  List<MessageType> types() {
    return BODIES.stream().map(body -> body.in(this, layout())).toList();
  }

  @Override
  public Bytes reencode(Bytes message) {
    return AodvCodec.encode(AodvCodec.decode(message));
  }

  @Override
  String typeOf(Packet packet) {
    return AodvTypes.of(packet);
  }

  @Override
  void examine(Carried part, Bytes encoded, Dissection result) {
    super.examine(part, encoded, result);
    Field last = result.messageFields.get(result.messageFields.size() - 1);
    if (last.length() > 0 && AodvCodec.decode(encoded) instanceof Extensible<?> message) {
      try {
        AodvExtensions.checkLongFields(message.extensions(), result);
      } catch (MalformedPacket fault) {
        throw new MalformedPacket(fault.reason(), last.offset());
      }
    }
  }
}
