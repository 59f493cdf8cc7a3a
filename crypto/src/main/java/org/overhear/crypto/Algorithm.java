package org.overhear.crypto;

/** A real signature algorithm, with the key encapsulation that suits its keys. */
interface Algorithm {
  Suite.KeyPair keyPair(byte[] seed);

  /** Throws {@link IllegalArgumentException} if the bytes are no public key. */
  Verifier verifier(byte[] publicKey);

  interface Verifier {
    boolean verify(byte[] message, byte[] signature);
  }
}
