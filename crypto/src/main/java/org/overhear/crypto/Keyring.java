package org.overhear.crypto;

/** One node's secrets and every member's public key. A node is identified by its address's bits. */
public interface Keyring {
  int signatureLength();

  byte[] sign(byte[] message);

  /** Whether a member made this signature. False for anyone whose key was not certified. */
  boolean verify(int signer, byte[] message, byte[] signature);
}
