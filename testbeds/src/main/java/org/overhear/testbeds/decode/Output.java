package org.overhear.testbeds.decode;

import java.io.Flushable;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import org.overhear.wire.Bytes;
import org.overhear.wire.layout.Field;

/**
 * Text on its way to a writer. A capture can have millions of frames of thirty fields, and making a
 * string of each field would take longer than decoding it.
 */
final class Output implements Flushable {
  private static final int CHUNK = 1 << 15;

  private static final long SECOND = 1_000_000_000L;
  private static final char[] DIGITS = "0123456789abcdef".toCharArray();

  private final Writer writer;
  private char[] text = new char[2 * CHUNK];
  private int length;

  Output(Writer writer) {
    this.writer = writer;
  }

  Output add(char character) {
    reserve(1);
    text[length++] = character;
    return this;
  }

  Output add(String words) {
    reserve(words.length());
    words.getChars(0, words.length(), text, length);
    length += words.length();
    return this;
  }

  Output unsigned(long number) {
    if (number < 0 || number > Integer.MAX_VALUE) {
      return add(Long.toUnsignedString(number));
    }
    if (number < 10) {
      return add(DIGITS[(int) number]);
    }
    int count = 2;
    for (long limit = 100; number >= limit; limit *= 10) {
      count++;
    }
    return digits((int) number, count);
  }

  Output seconds(long nanos) {
    if (nanos < 0) {
      add('-');
    }
    return unsigned(Math.abs(nanos / SECOND)).add('.').digits((int) Math.abs(nanos % SECOND), 9);
  }

  private Output digits(int number, int count) {
    reserve(count);
    int rest = number;
    for (int at = length + count - 1; at >= length; at--) {
      text[at] = (char) ('0' + rest % 10);
      rest /= 10;
    }
    length += count;
    return this;
  }

  Output hex(Bytes bytes, int offset, int count) {
    reserve(2 * count);
    for (int i = 0; i < count; i++) {
      putHex(bytes.u8(offset + i), length + 2 * i);
    }
    length += 2 * count;
    return this;
  }

  private void putHex(int value, int at) {
    text[at] = DIGITS[value >> 4];
    text[at + 1] = DIGITS[value & 0xF];
  }

  /** The same as {@link Field#text}, for a field without parts. */
  Output value(Field field) {
    Bytes source = field.source();
    int at = field.offset();
    switch (field.format()) {
      case ADDRESS -> {
        unsigned(source.u8(at));
        for (int i = 1; i < field.length(); i++) {
          add('.').unsigned(source.u8(at + i));
        }
      }
      case MAC -> {
        reserve(3 * field.length());
        for (int i = 0; i < field.length(); i++) {
          putHex(source.u8(at + i), length + 3 * i);
          text[length + 3 * i + 2] = ':';
        }
        length += 3 * field.length() - 1;
      }
      case BYTES -> hex(source, at, field.length());
      default -> unsigned(field.number());
    }
    return this;
  }

  void endLine() throws IOException {
    add('\n');
    if (length >= CHUNK) {
      drain();
    }
  }

  private void reserve(int more) {
    if (more > text.length - length) {
      text = Arrays.copyOf(text, 2 * (length + more));
    }
  }

  private void drain() throws IOException {
    writer.write(text, 0, length);
    length = 0;
  }

  @Override
  public void flush() throws IOException {
    drain();
    writer.flush();
  }
}
