package org.overhear.crypto;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * A keyed 64-bit hash that takes sixteen bytes for each multiplication. It is not cryptographic: it
 * only has to change with any change to its input.
 */
record QuickHash(long key, long state) {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int BLOCK = 2 * Long.BYTES;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  QuickHash(long key) {
    this(key, fold(key, GOLDEN_RATIO));
  }

  /** The hash of what came before and then of {@code input}, its length included. */
  QuickHash and(byte[] input) {
    long mixed = fold(state + input.length, GOLDEN_RATIO);
    int whole = input.length - input.length % BLOCK;
    for (int at = 0; at < whole; at += BLOCK) {
      mixed = absorb(mixed, (long) WORDS.get(input, at), (long) WORDS.get(input, at + Long.BYTES));
    }
    return new QuickHash(
        key, absorb(mixed, padded(input, whole), padded(input, whole + Long.BYTES)));
  }

  /** The hash, stretched to any length. */
  byte[] bytes(int length) {
    byte[] output = new byte[(length + Long.BYTES - 1) / Long.BYTES * Long.BYTES];
    long counter = state;
    for (int at = 0; at < length; at += Long.BYTES) {
      counter += GOLDEN_RATIO;
      WORDS.set(output, at, fold(counter, counter ^ key));
    }
    return output.length == length ? output : Arrays.copyOf(output, length);
  }

  /** The word at an index, with zeros for whatever lies past the end. */
  private static long padded(byte[] input, int at) {
    if (at + Long.BYTES <= input.length) {
      return (long) WORDS.get(input, at);
    }
    long word = 0;
    for (int i = input.length - 1; i >= at; i--) {
      word = (word << Byte.SIZE) | Byte.toUnsignedLong(input[i]);
    }
    return word;
  }

  private long absorb(long mixed, long first, long second) {
    return mixed + fold(first ^ key, second ^ mixed);
  }

  private static long fold(long one, long other) {
    return Math.multiplyHigh(one, other) ^ (one * other);
  }
}
