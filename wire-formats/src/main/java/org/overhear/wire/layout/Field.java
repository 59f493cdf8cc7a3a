package org.overhear.wire.layout;

import java.util.List;
import java.util.Locale;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.link.MacAddress;

/**
 * A named part of some bytes.
 *
 * @param source the frame or datagram in which the field lies, from {@code offset} on
 * @param mask the field's bits within its bytes, or -1 for all of them
 */
public record Field(
    String name,
    Format format,
    Bytes source,
    int offset,
    int length,
    long mask,
    List<Field> parts) {

  public Bytes bytes() {
    return source.slice(offset, offset + length);
  }

  /** The field at the same place in a changed copy of its source. */
  public Field in(Bytes copy) {
    return new Field(name, format, copy, offset, length, mask, parts);
  }

  /** The value of a number or an address, or how many parts a list has. */
  public long number() {
    return format.hasParts() ? parts.size() : (word() & mask) >>> Long.numberOfTrailingZeros(mask);
  }

  private long word() {
    if (length == 1) {
      return source.u8(offset);
    }
    long word = 0;
    for (int i = 0; i < length; i++) {
      word = word << 8 | source.u8(index(i));
    }
    return word;
  }

  /** Where the byte of this rank lies, the most significant being first. */
  private int index(int rank) {
    return offset + (format == Format.LITTLE_ENDIAN ? length - 1 - rank : rank);
  }

  public String text() {
    return switch (format) {
      case NUMBER, LITTLE_ENDIAN, LIST -> Long.toUnsignedString(number());
      case ADDRESS -> source.address(offset).toString();
      case MAC -> MacAddress.read(source, offset).toString();
      case BYTES, GROUP -> bytes().hex();
    };
  }

  /**
   * The source with this field changed. Throws {@link IllegalArgumentException} if it cannot be.
   */
  public Bytes patched(String value) {
    if (format.isNumber()) {
      long number = parseNumber(value);
      if (Long.compareUnsigned(number, maximum()) > 0) {
        throw new IllegalArgumentException(
            name + " is at most " + Long.toUnsignedString(maximum()) + ", not " + value);
      }
      return patched(number);
    }
    Bytes replacement = parseBytes(value);
    if (replacement.length() != length) {
      throw new IllegalArgumentException(
          name + " has " + length + " bytes, not " + replacement.length());
    }
    return replaced(replacement);
  }

  /** The source with the low bits of {@code number} in this field. */
  public Bytes patched(long number) {
    long word = (word() & ~mask) | (number << Long.numberOfTrailingZeros(mask) & mask);
    byte[] copy = source.toArray();
    for (int rank = length - 1; rank >= 0; rank--) {
      copy[index(rank)] = (byte) word;
      word >>>= 8;
    }
    return Bytes.copyOf(copy);
  }

  /** The source with other bytes, of any length, in place of this field's. */
  public Bytes replaced(Bytes replacement) {
    return source.slice(0, offset).concat(replacement).concat(source.slice(offset + length));
  }

  /** The largest number that the field holds, unsigned. */
  public long maximum() {
    long all = length >= Long.BYTES ? -1 : (1L << (8 * length)) - 1;
    return (all & mask) >>> Long.numberOfTrailingZeros(mask);
  }

  private long parseNumber(String value) {
    String digits = value.toLowerCase(Locale.ROOT);
    try {
      return digits.startsWith("0x")
          ? Long.parseUnsignedLong(digits.substring(2), 16)
          : Long.parseUnsignedLong(digits);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(name + " is a whole number, not \"" + value + "\"", e);
    }
  }

  private Bytes parseBytes(String value) {
    if (format == Format.ADDRESS) {
      int bits = Address.parse(value).bits();
      return Bytes.build(4, out -> out.writeInt(bits));
    }
    return parseBytes(name, value);
  }

  static Bytes parseBytes(String name, String value) {
    try {
      return Bytes.fromHex(value.replace(":", ""));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name + " is bytes in hex, not \"" + value + "\"", e);
    }
  }
}
