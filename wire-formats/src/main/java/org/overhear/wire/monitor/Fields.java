package org.overhear.wire.monitor;

import io.netty.buffer.ByteBuf;
import java.util.ArrayList;
import java.util.List;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;

/** Reads fields in order, checking lengths first, and writes the kinds that vary in length. */
final class Fields {
  private final Bytes in;
  private final String what;
  private int at;

  Fields(Bytes in, String what) {
    this.in = in;
    this.what = what;
  }

  private int take(int length) {
    MalformedPacket.requireLength(in, at + length, what);
    at += length;
    return at - length;
  }

  int u8() {
    return in.u8(take(1));
  }

  int u16() {
    return in.u16(take(2));
  }

  long u32() {
    return in.u32(take(4));
  }

  long i64() {
    return in.i64(take(8));
  }

  Address address() {
    return in.address(take(4));
  }

  /** A byte below {@code limit}. */
  int choice(int limit, String name) {
    int value = u8();
    if (value >= limit) {
      throw new MalformedPacket(name + " " + value + " is not below " + limit, at - 1);
    }
    return value;
  }

  boolean flag(String name) {
    return choice(2, name) == 1;
  }

  /** A count in one byte, then the addresses. */
  List<Address> path() {
    int count = u8();
    List<Address> path = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      path.add(address());
    }
    return path;
  }

  /** A length in two bytes, then the bytes. */
  Bytes sized() {
    int length = u16();
    return in.slice(take(length), at);
  }

  Bytes rest() {
    return in.slice(take(in.length() - at), at);
  }

  /** Reads the zeros that round the length up to a multiple of four. */
  void skipPadding() {
    while (at % 4 != 0) {
      if (u8() != 0) {
        throw new MalformedPacket("the padding of " + what + " is not zero", at - 1);
      }
    }
  }

  static void writePadding(ByteBuf out) {
    out.writeZero(-out.writerIndex() & 3);
  }

  /** Gives back what was read, provided that nothing is left. */
  <T> T end(T value) {
    if (at < in.length()) {
      throw new MalformedPacket(what + " goes on after its last field", at);
    }
    return value;
  }

  static void writePath(List<Address> path, ByteBuf out) {
    out.writeByte(path.size());
    for (Address node : path) {
      out.writeInt(node.bits());
    }
  }

  static List<Address> checkedPath(List<Address> path) {
    if (path.size() > 0xFF) {
      throw new IllegalArgumentException("a path has at most 255 nodes, not " + path.size());
    }
    return List.copyOf(path);
  }

  static void writeSized(Bytes value, ByteBuf out) {
    out.writeShort(value.length());
    value.writeTo(out);
  }
}
