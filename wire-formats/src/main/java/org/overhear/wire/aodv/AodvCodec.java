package org.overhear.wire.aodv;

import io.netty.buffer.ByteBuf;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;

/** Encodes and decodes AODV messages. Each message's class draws its layout. */
public final class AodvCodec {
  private static final int RREQ = 1;
  private static final int RREP = 2;
  private static final int RERR = 3;
  private static final int RREP_ACK = 4;
  private static final int RREQ_LENGTH = 24;
  private static final int RREP_LENGTH = 20;
  private static final int RERR_HEADER_LENGTH = 4;
  private static final int RREP_ACK_LENGTH = 2;
  private static final long MAX_LIFETIME_MS = 0xFFFF_FFFFL;

  private AodvCodec() {}

  public static Bytes encode(AodvMessage message) {
    return Bytes.build(RREQ_LENGTH, out -> write(message, out));
  }

  private static void write(AodvMessage message, ByteBuf out) {
    if (message instanceof Rreq request) {
      out.writeByte(RREQ).writeShort(request.flags()).writeByte(request.hopCount());
      out.writeInt(request.id());
      out.writeInt(request.destination().bits()).writeInt(request.destinationSequence().value());
      out.writeInt(request.originator().bits()).writeInt(request.originatorSequence().value());
      writeExtensions(request.extensions(), out);
    } else if (message instanceof Rrep reply) {
      out.writeByte(RREP).writeShort(reply.flags()).writeByte(reply.hopCount());
      out.writeInt(reply.destination().bits()).writeInt(reply.sequence().value());
      out.writeInt(reply.originator().bits());
      out.writeInt((int) Math.max(0, Math.min(reply.lifetime().toMillis(), MAX_LIFETIME_MS)));
      writeExtensions(reply.extensions(), out);
    } else if (message instanceof Rerr error) {
      out.writeByte(RERR).writeShort(error.flags()).writeByte(error.destinations().size());
      for (Rerr.Unreachable destination : error.destinations()) {
        out.writeInt(destination.address().bits()).writeInt(destination.sequence().value());
      }
      writeExtensions(error.extensions(), out);
    } else if (message instanceof RrepAck ack) {
      out.writeByte(RREP_ACK).writeByte(ack.reserved());
    } else if (message instanceof CustomMessage custom) {
      custom.body().writeTo(out.writeByte(custom.type()));
    }
  }

  private static void writeExtensions(List<Extension> extensions, ByteBuf out) {
    for (Extension extension : extensions) {
      out.writeByte(extension.type()).writeByte(extension.value().length());
      extension.value().writeTo(out);
    }
  }

  /** Decodes a whole UDP payload, or throws {@link MalformedPacket}. */
  public static AodvMessage decode(Bytes in) {
    MalformedPacket.requireLength(in, 1, "AODV message");
    return switch (in.u8(0)) {
      case 0 -> throw new MalformedPacket("AODV has no message type 0", 0);
      case RREQ -> decodeRequest(in);
      case RREP -> decodeReply(in);
      case RERR -> decodeError(in);
      case RREP_ACK -> decodeAck(in);
      default -> new CustomMessage(in.u8(0), in.slice(1));
    };
  }

  private static Rreq decodeRequest(Bytes in) {
    MalformedPacket.requireLength(in, RREQ_LENGTH, "RREQ");
    return new Rreq(
        in.u16(1),
        in.u8(3),
        in.i32(4),
        in.address(8),
        new SequenceNumber(in.i32(12)),
        in.address(16),
        new SequenceNumber(in.i32(20)),
        decodeExtensions(in, RREQ_LENGTH));
  }

  private static Rrep decodeReply(Bytes in) {
    MalformedPacket.requireLength(in, RREP_LENGTH, "RREP");
    return new Rrep(
        in.u16(1),
        in.u8(3),
        in.address(4),
        new SequenceNumber(in.i32(8)),
        in.address(12),
        Duration.ofMillis(in.u32(16)),
        decodeExtensions(in, RREP_LENGTH));
  }

  private static Rerr decodeError(Bytes in) {
    MalformedPacket.requireLength(in, RERR_HEADER_LENGTH, "RERR");
    int count = in.u8(3);
    if (count == 0) {
      throw new MalformedPacket("a RERR must list at least one destination", 3);
    }
    int end = RERR_HEADER_LENGTH + 8 * count;
    MalformedPacket.requireLength(in, end, "RERR");
    List<Rerr.Unreachable> destinations = new ArrayList<>(count);
    for (int at = RERR_HEADER_LENGTH; at < end; at += 8) {
      destinations.add(new Rerr.Unreachable(in.address(at), new SequenceNumber(in.i32(at + 4))));
    }
    return new Rerr(in.u16(1), destinations, decodeExtensions(in, end));
  }

  private static RrepAck decodeAck(Bytes in) {
    MalformedPacket.requireLength(in, RREP_ACK_LENGTH, "RREP-ACK");
    if (in.length() > RREP_ACK_LENGTH) {
      throw new MalformedPacket("bytes follow a RREP-ACK", RREP_ACK_LENGTH);
    }
    return new RrepAck(in.u8(1));
  }

  private static List<Extension> decodeExtensions(Bytes in, int start) {
    if (start == in.length()) {
      return List.of();
    }
    List<Extension> extensions = new ArrayList<>();
    int at = start;
    while (at < in.length()) {
      MalformedPacket.requireLength(in, at + 2, "AODV message with an extension");
      if (in.u8(at) == 0 || in.u8(at + 1) == 0) {
        throw new MalformedPacket("an AODV extension has type 0 or is empty", at);
      }
      int end = at + 2 + in.u8(at + 1);
      MalformedPacket.requireLength(in, end, "AODV message with an extension");
      extensions.add(new Extension(in.u8(at), in.slice(at + 2, end)));
      at = end;
    }
    return extensions;
  }
}
