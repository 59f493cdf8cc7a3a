package org.overhear.crypto;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Every relay of a long payload asks for its SHA-256, and comparing is cheaper than hashing. */
final class SharedDigests {
  private static final int WORTH_KEEPING = 256;
  private static final int SLOTS = 128;

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared as a record.
  private record Digested(byte[] message, byte[] digest) {}

  private final @Nullable Digested[] recent = new Digested[SLOTS];

  byte[] of(byte[] message) {
    if (message.length < WORTH_KEEPING) {
      return Hash.SHA_256.digest(message);
    }
    // Ciphertexts differ at their ends. Other messages may share a slot, which only costs time.
    int slot = ByteBuffer.wrap(message).getInt(message.length - Integer.BYTES) & (SLOTS - 1);
    Digested known = recent[slot];
    if (known == null || !Arrays.equals(known.message, message)) {
      known = new Digested(message.clone(), Hash.SHA_256.digest(message));
      recent[slot] = known;
    }
    return known.digest.clone();
  }
}
