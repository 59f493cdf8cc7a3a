package org.overhear.wire.aodv.defence;

import io.netty.buffer.ByteBuf;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.aodv.CustomMessage;
import org.overhear.wire.aodv.Extensible;

/** What the codecs of this package share. */
final class Fields {
  private Fields() {}

  static <T> Optional<T> read(Extensible<?> message, int type, Function<Bytes, T> decoder) {
    return message.extension(type).flatMap(value -> attempt(value, decoder));
  }

  static <T> Optional<T> read(CustomMessage message, int type, Function<Bytes, T> decoder) {
    return message.type() == type ? attempt(message.body(), decoder) : Optional.empty();
  }

  private static <T> Optional<T> attempt(Bytes in, Function<Bytes, T> decoder) {
    try {
      return Optional.of(decoder.apply(in));
    } catch (MalformedPacket rejected) {
      return Optional.empty();
    }
  }

  static void requireExactly(Bytes in, int length, String what) {
    MalformedPacket.requireLength(in, length, what);
    if (in.length() > length) {
      throw new MalformedPacket("bytes follow " + what, length);
    }
  }

  /** A byte that may be no more than {@code highest}. */
  static int atMost(int highest, Bytes in, int at, String what) {
    if (in.u8(at) > highest) {
      throw new MalformedPacket(what + " is " + in.u8(at) + " but may be at most " + highest, at);
    }
    return in.u8(at);
  }

  /** The addresses from {@code start} to the end. */
  static List<Address> addresses(Bytes in, int start, String what) {
    MalformedPacket.requireLength(in, start, what);
    if ((in.length() - start) % 4 != 0) {
      throw new MalformedPacket(what + " ends inside an address", in.length());
    }
    List<Address> addresses = new ArrayList<>();
    for (int at = start; at < in.length(); at += 4) {
      addresses.add(in.address(at));
    }
    return addresses;
  }

  static ByteBuf write(ByteBuf out, List<Address> addresses) {
    addresses.forEach(address -> out.writeInt(address.bits()));
    return out;
  }
}
