package org.overhear.crypto;

import java.util.Optional;

/** The operations that {@link Mode#FAST} imitates. Callers have checked all lengths. */
interface Suite {
  KeyPair keyPair(byte[] seed);

  boolean verify(byte[] publicKey, byte[] message, byte[] signature);

  long verificationsComputed();

  /** The nonce, the ciphertext and a tag. */
  byte[] encrypt(byte[] key, long nonce, byte[] plaintext);

  Optional<byte[]> decrypt(byte[] key, byte[] sealed);

  interface KeyPair {
    /** Not a copy. */
    byte[] publicKey();

    byte[] sign(byte[] message);

    /** Makes a session key for this pair's owner. It needs only the public half. */
    Session wrap(byte[] seed);

    /** The session key. What was wrapped for another gives nothing, or a useless key. */
    Optional<byte[]> unwrap(byte[] wrapped);
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
  record Session(byte[] key, byte[] wrapped) {}
}
