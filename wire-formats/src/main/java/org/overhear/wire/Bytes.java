package org.overhear.wire;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.UnpooledByteBufAllocator;
import io.netty.buffer.UnpooledHeapByteBuf;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.Checksum;

/** An immutable string of bytes. Slices share storage; numbers are read big-endian. */
public final class Bytes {
  public static final Bytes EMPTY = new Bytes(new byte[0], 0, 0);

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private final byte[] storage;
  private final int offset;
  private final int length;

  private Bytes(byte[] storage, int offset, int length) {
    this.storage = storage;
    this.offset = offset;
    this.length = length;
  }

  public static Bytes copyOf(byte[] bytes) {
    return new Bytes(bytes.clone(), 0, bytes.length);
  }

  public static Bytes fromHex(String hex) {
    byte[] bytes = HexFormat.of().parseHex(hex.replaceAll("\\s", ""));
    return new Bytes(bytes, 0, bytes.length);
  }

  /** What {@code writer} writes. The buffer starts at {@code capacity} and grows if it must. */
  public static Bytes build(int capacity, Consumer<ByteBuf> writer) {
    // Made directly, because the allocator keeps statistics that cost more than the buffer.
    ByteBuf out =
        new UnpooledHeapByteBuf(UnpooledByteBufAllocator.DEFAULT, capacity, Integer.MAX_VALUE);
    writer.accept(out);
    return new Bytes(out.array(), out.arrayOffset(), out.writerIndex());
  }

  public int length() {
    return length;
  }

  public boolean isEmpty() {
    return length == 0;
  }

  public int u8(int index) {
    return storage[position(index, 1)] & 0xFF;
  }

  public int u16(int index) {
    int at = position(index, 2);
    return (storage[at] & 0xFF) << 8 | (storage[at + 1] & 0xFF);
  }

  public int i32(int index) {
    int at = position(index, 4);
    return storage[at] << 24
        | (storage[at + 1] & 0xFF) << 16
        | (storage[at + 2] & 0xFF) << 8
        | (storage[at + 3] & 0xFF);
  }

  public long u32(int index) {
    return Integer.toUnsignedLong(i32(index));
  }

  public long i64(int index) {
    return (long) LONGS.get(storage, position(index, 8));
  }

  private int position(int index, int size) {
    if (index < 0 || index > length - size) {
      throw new IndexOutOfBoundsException(index);
    }
    return offset + index;
  }

  public Address address(int index) {
    return new Address(i32(index));
  }

  /** The bytes from {@code from} up to, not including, {@code to}. */
  public Bytes slice(int from, int to) {
    Objects.checkFromToIndex(from, to, length);
    return new Bytes(storage, offset + from, to - from);
  }

  public Bytes slice(int from) {
    return slice(from, length);
  }

  public Bytes concat(Bytes tail) {
    byte[] both = new byte[length + tail.length];
    System.arraycopy(storage, offset, both, 0, length);
    System.arraycopy(tail.storage, tail.offset, both, length, tail.length);
    return new Bytes(both, 0, both.length);
  }

  public byte[] toArray() {
    return Arrays.copyOfRange(storage, offset, offset + length);
  }

  public void writeTo(ByteBuf out) {
    out.writeBytes(storage, offset, length);
  }

  public void writeTo(OutputStream out) throws IOException {
    out.write(storage, offset, length);
  }

  public void addTo(Checksum checksum) {
    checksum.update(storage, offset, length);
  }

  public String hex() {
    return HexFormat.of().formatHex(storage, offset, offset + length);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Bytes that
        && Arrays.equals(
            storage, offset, offset + length, that.storage, that.offset, that.offset + that.length);
  }

  @Override
  public int hashCode() {
    int hash = 1;
    for (int i = offset; i < offset + length; i++) {
      hash = 31 * hash + storage[i];
    }
    return hash;
  }

  @Override
  public String toString() {
    return hex();
  }
}
