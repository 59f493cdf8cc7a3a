package org.overhear.wire.rip;

import io.netty.buffer.ByteBuf;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.overhear.wire.Bytes;

/** Tree entries kept as their encoding, since every router holds a tree for each neighbour. */
final class PackedEntries extends AbstractList<TreeEntry> implements RandomAccess {
  static final int ENTRY_LENGTH = 16;

  final Bytes bytes;

  PackedEntries(Bytes bytes) {
    this.bytes = bytes;
  }

  static PackedEntries of(List<TreeEntry> entries) {
    return entries instanceof PackedEntries packed
        ? packed
        : new PackedEntries(
            Bytes.build(
                ENTRY_LENGTH * entries.size(), out -> entries.forEach(entry -> write(entry, out))));
  }

  private static void write(TreeEntry entry, ByteBuf out) {
    out.writeInt(entry.destination().bits()).writeInt(entry.nextHop().bits());
    out.writeInt(entry.antecedent().bits());
    out.writeByte(entry.hopLength()).writeMedium(entry.pathSum());
  }

  @Override
  public TreeEntry get(int index) {
    int at = ENTRY_LENGTH * Objects.checkIndex(index, size());
    int last = bytes.i32(at + 12);
    return new TreeEntry(
        bytes.address(at),
        bytes.address(at + 4),
        bytes.address(at + 8),
        last >>> 24,
        last & 0xFF_FFFF);
  }

  @Override
  public int size() {
    return bytes.length() / ENTRY_LENGTH;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PackedEntries packed ? bytes.equals(packed.bytes) : super.equals(other);
  }

  @Override
  public int hashCode() {
    return super.hashCode();
  }
}
