package org.overhear.crypto;

import static org.overhear.crypto.Keyring.CHAIN_ELEMENT_LENGTH;

import java.util.Arrays;
import java.util.Objects;

/** A one-way chain of SHA-256 digests cut to 16 bytes. Only every 64th element is stored. */
final class HashChain {
  private static final int STRIDE = 64;

  private final int length;
  private final byte[][] checkpoints;

  HashChain(byte[] seed, int length) {
    this.length = length;
    checkpoints = new byte[length / STRIDE + 1][];
    checkpoints[0] = Arrays.copyOf(seed, CHAIN_ELEMENT_LENGTH);
    for (int i = 1; i < checkpoints.length; i++) {
      checkpoints[i] = step(checkpoints[i - 1], STRIDE);
    }
  }

  /** The element that lies {@code depth} steps before the anchor. */
  byte[] element(int depth) {
    int fromSeed = length - Objects.checkIndex(depth, length + 1);
    return step(checkpoints[fromSeed / STRIDE], fromSeed % STRIDE);
  }

  static byte[] step(byte[] element, int steps) {
    byte[] current = element.clone();
    for (int i = 0; i < steps; i++) {
      current = Arrays.copyOf(Hash.SHA_256.digest(current), CHAIN_ELEMENT_LENGTH);
    }
    return current;
  }
}
