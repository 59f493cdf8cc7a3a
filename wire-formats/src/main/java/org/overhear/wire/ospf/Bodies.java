package org.overhear.wire.ospf;

import io.netty.buffer.ByteBuf;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.ospf.OspfMessage.Acknowledgement;
import org.overhear.wire.ospf.OspfMessage.Description;
import org.overhear.wire.ospf.OspfMessage.Hello;
import org.overhear.wire.ospf.OspfMessage.Request;
import org.overhear.wire.ospf.OspfMessage.Update;

/** The five bodies that {@link OspfCodec} draws. Offsets count from the start of the packet. */
final class Bodies {
  static final int HELLO = 1;
  static final int DESCRIPTION = 2;
  static final int REQUEST = 3;
  static final int UPDATE = 4;
  static final int ACKNOWLEDGEMENT = 5;

  private static final int START = OspfCodec.HEADER_LENGTH;
  private static final int HELLO_LENGTH = 20;
  private static final int DESCRIPTION_LENGTH = 8;
  private static final int KEY_LENGTH = 12;

  private Bodies() {}

  static int type(OspfMessage message) {
    if (message instanceof Hello) {
      return HELLO;
    } else if (message instanceof Description) {
      return DESCRIPTION;
    } else if (message instanceof Request) {
      return REQUEST;
    }
    return message instanceof Update ? UPDATE : ACKNOWLEDGEMENT;
  }

  static int length(OspfMessage message) {
    if (message instanceof Hello hello) {
      return HELLO_LENGTH + 4 * hello.neighbours().size();
    } else if (message instanceof Description description) {
      return DESCRIPTION_LENGTH + LsaHeader.LENGTH * description.headers().size();
    } else if (message instanceof Request request) {
      return KEY_LENGTH * request.keys().size();
    } else if (message instanceof Update update) {
      int length = 4;
      for (Lsa lsa : update.lsas()) {
        length += lsa.header().length();
      }
      return length;
    }
    return LsaHeader.LENGTH * ((Acknowledgement) message).headers().size();
  }

  static void write(OspfMessage message, ByteBuf out) {
    if (message instanceof Hello hello) {
      out.writeInt(hello.mask().bits()).writeShort(hello.helloInterval());
      out.writeByte(hello.options()).writeByte(hello.priority());
      out.writeInt((int) hello.deadInterval());
      out.writeInt(hello.designatedRouter().bits()).writeInt(hello.backupRouter().bits());
      hello.neighbours().forEach(neighbour -> out.writeInt(neighbour.bits()));
    } else if (message instanceof Description description) {
      out.writeShort(description.mtu()).writeByte(description.options());
      out.writeByte(description.flags()).writeInt(description.sequence());
      description.headers().forEach(header -> header.writeTo(out));
    } else if (message instanceof Request request) {
      for (LsaKey key : request.keys()) {
        out.writeInt(key.type()).writeInt(key.id().bits()).writeInt(key.advertiser().bits());
      }
    } else if (message instanceof Update update) {
      out.writeInt(update.lsas().size());
      update.lsas().forEach(lsa -> lsa.writeTo(out));
    } else {
      ((Acknowledgement) message).headers().forEach(header -> header.writeTo(out));
    }
  }

  static OspfMessage read(int type, Bytes in) {
    return switch (type) {
      case HELLO -> hello(in);
      case DESCRIPTION -> description(in);
      case REQUEST ->
          new Request(
              repeated(
                  in,
                  START,
                  KEY_LENGTH,
                  "a request",
                  at -> new LsaKey(in.i32(at), in.address(at + 4), in.address(at + 8))));
      case UPDATE -> update(in);
      case ACKNOWLEDGEMENT -> new Acknowledgement(headers(in, START));
      default -> throw new MalformedPacket("OSPF type " + type + " is not 1 to 5", 1);
    };
  }

  private static Hello hello(Bytes in) {
    MalformedPacket.requireLength(in, START + HELLO_LENGTH, "OSPF hello");
    return new Hello(
        in.address(START),
        in.u16(START + 4),
        in.u8(START + 6),
        in.u8(START + 7),
        in.u32(START + 8),
        in.address(START + 12),
        in.address(START + 16),
        repeated(in, START + HELLO_LENGTH, 4, "a neighbour", in::address));
  }

  private static Description description(Bytes in) {
    MalformedPacket.requireLength(in, START + DESCRIPTION_LENGTH, "OSPF database description");
    return new Description(
        in.u16(START),
        in.u8(START + 2),
        in.u8(START + 3),
        in.i32(START + 4),
        headers(in, START + DESCRIPTION_LENGTH));
  }

  private static Update update(Bytes in) {
    MalformedPacket.requireLength(in, START + 4, "OSPF update");
    List<Lsa> lsas = new ArrayList<>();
    int at = START + 4;
    for (long left = in.u32(START); left > 0; left--) {
      MalformedPacket.requireLength(in, at + LsaHeader.LENGTH, "OSPF update");
      LsaHeader header = LsaHeader.read(in, at);
      if (header.length() < LsaHeader.LENGTH) {
        throw new MalformedPacket("LSA length " + header.length() + " is below 20", at + 18);
      }
      MalformedPacket.requireLength(in, at + header.length(), "OSPF update");
      lsas.add(new Lsa(header, in.slice(at + LsaHeader.LENGTH, at + header.length())));
      at += header.length();
    }
    if (at < in.length()) {
      throw new MalformedPacket("an OSPF update goes on after its last LSA", at);
    }
    return new Update(lsas);
  }

  private static List<LsaHeader> headers(Bytes in, int from) {
    return repeated(in, from, LsaHeader.LENGTH, "an LSA header", at -> LsaHeader.read(in, at));
  }

  private static <T> List<T> repeated(
      Bytes in, int from, int size, String what, IntFunction<T> reader) {
    int spare = (in.length() - from) % size;
    if (spare != 0) {
      throw new MalformedPacket("an OSPF packet ends within " + what, in.length() - spare);
    }
    List<T> items = new ArrayList<>((in.length() - from) / size);
    for (int at = from; at < in.length(); at += size) {
      items.add(reader.apply(at));
    }
    return items;
  }
}
